import { distanceBetween } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { openGround } from '../../places/site/ground';
import { mountOf, type Stance } from '../../places/site/mount';
import type { Scenario, Site } from '../../scenario/scenario';
import { emittersOf } from '../emission';
import { antennasOf } from './housings';
import { halvesOf, wholeFloor } from './search';
import { mostOnPerson, siteMap, type SiteMap } from './site-map';
import { isOver } from './zones';

const TOLERANCE = 0.005;
const FINEST_CM = 0.5;
/** As shares of the distance to the leading antenna: a larger cell is large, and no smaller one is searched for another leader. */
const [COARSEST, RIVALRY] = [0.15, 0.02];
/** Across a large cell the leader may fade to this share, which is the depth to which a pattern is trusted. */
const FADING = 0.01;
const TIE = 1.001;

/**
 * For each radio: from its antenna's foot to the farthest place of a zone where that antenna gives the most. Barriers are
 * ignored. Every place of the zone lies within one of these distances.
 */
export function* ownReaches(
  scenario: Scenario,
  inZone?: (place: Stance, radius: number) => boolean,
): Work<number[]> {
  const [ratios, emitters] = [siteMap(scenario), emittersOf(scenario)];
  const holds = inZone ?? ((place, radius) => isOver(ratios, place, radius));
  const antennas = antennasOf(scenario).map((bands) => ({
    bands,
    foot: mountOf(scenario.radios[bands[0]]),
    own: siteMap(
      scenario,
      bands.map((index) => emitters[index]),
    ),
    cm: 0,
  }));
  const share = (own: SiteMap, place: Stance, radius: number, floor = 0): number =>
    mostOnPerson(own, place, radius, { tolerance: 0.02, floor });

  let cells = wholeFloor(ratios, openGround(scenario.site as Site)).map((cell) => ({
    cell,
    rivals: antennas,
  }));
  while (cells.length) {
    const next: typeof cells = [];
    for (const { cell, rivals } of cells) {
      yield;
      const { at, radius } = cell;
      const farthest = ({ foot }: (typeof rivals)[number]): number => distanceBetween(foot, cell) + radius;
      if (rivals.every((one) => farthest(one) <= one.cm) || !holds(cell, radius)) continue;
      let [leader, most] = [rivals[0], 0];
      for (const antenna of rivals) {
        const ratio = share(antenna.own, at, 0, most);
        if (ratio > most) [leader, most] = [antenna, ratio];
      }

      if (radius < Math.max(FINEST_CM, TOLERANCE * farthest(leader))) {
        leader.cm = Math.max(leader.cm, farthest(leader));
        continue;
      }
      const seen = (1 + TOLERANCE) * distanceBetween(leader.foot, at);
      if (seen > leader.cm && holds(at, 0)) leader.cm = seen;
      const isLarge = radius > COARSEST * farthest(leader);
      // Those on the leader's own foot rise and fall with it, so their bounds are held against its bound.
      let bound: number | undefined;
      const left = rivals.filter((one) => {
        if (one === leader) return true;
        const beside = !isLarge && !distanceBetween(one.foot, leader.foot);
        const least = beside
          ? (bound ??= TIE * share(leader.own, cell, radius))
          : isLarge
            ? most * FADING
            : most;
        return share(one.own, cell, radius, least) > least;
      });
      const open = radius > RIVALRY * farthest(leader) ? left : [leader];
      // The leader goes first, so that it sets the bar for the others.
      const sorted = [leader, ...left.filter((one) => one !== leader)];
      if (open.some((one) => farthest(one) > one.cm))
        next.push(...halvesOf(cell).map((half) => ({ cell: half, rivals: sorted })));
    }
    cells = next;
  }
  return scenario.radios.map(({ muted }, index) =>
    muted ? 0 : (antennas.find(({ bands }) => bands.includes(index))?.cm ?? 0),
  );
}
