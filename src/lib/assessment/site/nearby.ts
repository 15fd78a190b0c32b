import { distanceBetween } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import { leastGap, type Stance } from '../../places/site/mount';
import { ratioIn, type SiteMap, type Source } from './site-map';

/*
 * Far antennas vary little across a neighbourhood. So they are bounded together over a whole tile of the floor, once for
 * each slice of a person's height, and every cell in the tile adds that to its own near ones. It is still a bound. What
 * is chosen here decides only how tight it is, and tiles shrink with their cells, so the searches end where they would.
 */

/** The sides of the nested tiles, in radii of the cell. */
const SIDES = [128, 16];
/** A tile is not worth its keep for fewer antennas. */
const FEWEST_FAR = 6;

function tileOf(map: SiteMap, middle: Stance, tileRadius: number, radius: number, level: number): SiteMap {
  const all = map.turns.map((turn) => {
    let [cm, gap, slack] = [Infinity, Infinity, 0];
    for (const { mount, weight } of turn) {
      const apart = distanceBetween(mount, middle);
      const least = leastGap(mount, apart - tileRadius, middle.level);
      [cm, gap] = [Math.min(cm, apart - tileRadius), Math.min(gap, least + tileRadius)];
      slack += (weight * mount.model.inBeam(least) * tileRadius) / least;
    }
    return { turn, cm, gap, slack };
  });
  // A dish's beam has an edge, and is never averaged.
  const smooth = all.filter(({ turn }) => turn.every(({ mount }) => !mount.model.pencil));
  // Together they may add about what the cell's own radius adds for the nearest antenna.
  let spare = (level * radius) / Math.min(...all.map(({ gap }) => gap));
  const far = smooth.sort((a, b) => b.cm - a.cm).filter(({ cm, slack }) => (spare -= slack) > 0 && cm > 0);
  if (far.length < FEWEST_FAR) return { ...map };

  const gone = new Set<Source[]>(far.map(({ turn }) => turn));
  const [turns, slices] = [[...gone], new Map<number, Map<number, number>>()];
  function bound(z: number, half: number): number {
    const known = slices.get(half) ?? new Map<number, number>();
    const ratio =
      known.get(z) ??
      ratioIn(turns, middle.x, middle.y, tileRadius, z, half) + (map.far?.bound(z, half) ?? 0);
    slices.set(half, known.set(z, ratio));
    return ratio;
  }
  return {
    body: map.body,
    turns: map.turns.filter((turn) => !gone.has(turn)),
    far: { bound, fromCm: Math.min(far[far.length - 1].cm, map.far?.fromCm ?? Infinity) },
  };
}

const tiles = new WeakMap<SiteMap, Memory<SiteMap>>();

/** A map that holds only within a radius of a place, and is quicker there. `level` is the ratio that is asked about. */
export function nearby(whole: SiteMap, place: Stance, radius: number, level: number): SiteMap {
  if (!(radius > 0)) return whole;
  const most = 2 ** Math.ceil(Math.log2(radius));
  return SIDES.reduce((map, radii) => {
    if (map.turns.length <= FEWEST_FAR) return map;
    const side = radii * most;
    const [column, row] = [Math.floor(place.x / side), Math.floor(place.y / side)];
    const middle = { x: (column + 0.5) * side, y: (row + 0.5) * side, level: place.level };
    const known = tiles.get(map) ?? new Memory<SiteMap>(256);
    tiles.set(map, known);
    return known.recall(`${side} ${column} ${row}`, () =>
      tileOf(map, middle, side * Math.SQRT1_2 + most, most, level),
    );
  }, whole);
}
