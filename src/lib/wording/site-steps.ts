import type { RadioResult, SiteAssessment } from '../assessment/assess';
import { regionsOf } from '../assessment/site/bulletin';
import { cylindrical, onAxis } from '../physics/antennas/bulletin';
import { envelopeOf } from '../physics/antennas/dish';
import { patternFactor, type LineModel, type LineWorking } from '../physics/antennas/line';
import { beyond, LEAST_CM, norm, RADIANS } from '../physics/antennas/model';
import { fromDecibels } from '../physics/decibels';
import { densityAt, REFLECTION_FACTORS, wavelengthCm } from '../physics/waves';
import { inFrame, mountOf } from '../places/site/mount';
import type { LengthSystem } from '../scenario/units';
import { compact, density, fixed, separation } from './format';
import type { Step, Term } from './step';

/** One antenna, seen from the person's worst point. */
interface Sight {
  result: RadioResult;
  place: ReturnType<typeof inFrame>;
  cm: number;
  sizeCm: number;
  gain: number;
  /** The power into the antenna, times the reflection factor. */
  powerMw: number;
}

const n = (value: number): string => compact(value);
const lesser = (a: Term, b: Term): Term => ['the lesser of\u00a0', a, '\u00a0and\u00a0', b];
const lesserFigure = (a: number, b: number): Term[] => [
  lesser(n(a), n(b)),
  density(Math.min(a, b), 'mW/cm²'),
];
const sphere = (above: Term, distance: Term): Term => ({ over: [above, ['4π', { squared: distance }]] });

function sightOf({ site }: SiteAssessment, result: RadioResult): Sight {
  const mount = mountOf(result.radio);
  const place = inFrame(mount, site.person, site.heightCm);
  const gain = result.radio.gain?.base ?? 1;
  const cm = Math.max(LEAST_CM, mount.model.gap(...place));
  return {
    result,
    place,
    cm,
    gain,
    sizeCm: mount.antenna.size?.base ?? 0,
    powerMw: result.effectiveMw / gain,
  };
}

/** A line's pattern toward the person: all of it, its horizontal cut alone, and that cut's mean. */
function lineFactors({
  result,
  place,
}: Sight): LineWorking & Pick<LineModel, 'cuts'> & Record<'whole' | 'round' | 'share', number> {
  const model = mountOf(result.radio).model as LineModel;
  const working = {} as LineWorking;
  model.falloff(...place, 0, 0, working);
  const [whole, round] = [working.lossDb, working.horizontalDb].map((db) => patternFactor(db));
  return { ...working, cuts: model.cuts, whole, round, share: model.cuts?.share ?? 1 };
}

function dishEnvelope({ result, place: [ahead, aside, above], sizeCm, gain }: Sight): {
  degrees: number;
  dbi: number;
} {
  const degrees = Math.atan2(beyond(norm(aside, above), sizeCm / 2), ahead) / RADIANS;
  return { degrees, dbi: envelopeOf(gain, sizeCm / wavelengthCm(result.radio.frequency.lowMHz))(degrees) };
}

/** What an antenna's formula takes from the place of the person's worst point. */
export function towardPerson(
  assessment: SiteAssessment,
  result: RadioResult,
): { cm: number; pattern: string } {
  const sight = sightOf(assessment, result);
  const { kind } = mountOf(result.radio).antenna;
  if (kind === 'point') return { cm: sight.cm, pattern: 'peak gain' };
  if (kind === 'dish') return { cm: sight.cm, pattern: `G(a) = ${fixed(dishEnvelope(sight).dbi, 2)} dBi` };
  const { whole, round, share } = lineFactors(sight);
  return { cm: sight.cm, pattern: `g = ${n(whole)}, h = ${n(round)}, m = ${n(share)}` };
}

function lineSteps(sight: Sight): Step[] {
  const { result, cm, sizeCm, gain, powerMw } = sight;
  const { azimuth, down, horizontalDb, lossDb, cuts, whole, round, share } = lineFactors(sight);
  const beamwidth =
    result.radio.antenna?.['h-beamwidth']?.base ??
    Array.from({ length: 360 }, (_, index) => cuts?.horizontal(index / 2) ?? 0).filter((db) => db <= 3)
      .length;
  return [
    {
      title: `The pattern, ${fixed(azimuth, 1)}° off the boresight and ${fixed(down, 1)}° down, where it is ${fixed(lossDb, 2)} dB under its peak, and the horizontal cut alone ${fixed(horizontalDb, 2)} dB. To be cautious, each loss is lessened by 1.5 dB, and kept between 0 and 20 dB`,
      chain: ['g, h', `${n(whole)}, ${n(round)}`],
    },
    {
      title: `Screening estimate, with L = ${n(sizeCm)} cm and the horizontal cut’s mean m = ${n(share)}`,
      chain: [
        'S',
        lesser(sphere('k P G g', 'R'), { over: ['2 k P h', '2π R L m'] }),
        ...lesserFigure(
          densityAt(powerMw * gain * whole, cm),
          (powerMw * round) / (Math.PI * cm * sizeCm * share),
        ),
      ],
    },
    {
      title: `For comparison, OET Bulletin 65 in the main beam at that distance, with B = ${n(beamwidth)}°`,
      chain: [
        lesser(sphere('k P G', 'R'), { over: ['180 k P', 'B π R L'] }),
        ...lesserFigure(densityAt(powerMw * gain, cm), cylindrical(powerMw, beamwidth, sizeCm, cm)),
      ],
    },
  ];
}

function dishSteps(sight: Sight): Step[] {
  const { result, cm, powerMw } = sight;
  const { degrees, dbi } = dishEnvelope(sight);
  const regions = regionsOf(result);
  if (!regions) return [];
  return [
    {
      title: `Screening estimate, ${fixed(degrees, 2)}° off the beam’s edge, where the envelope G(a) is ${fixed(dbi, 2)} dBi`,
      chain: [
        'S',
        lesser({ over: ['4 k P', 'A'] }, sphere('k P G(a)', 'R')),
        ...lesserFigure(regions.surfaceMwCm2, densityAt(powerMw * fromDecibels(dbi), cm)),
      ],
    },
    {
      title: 'For comparison, OET Bulletin 65 on the axis at that distance',
      chain: [density(onAxis(regions, cm), 'mW/cm²')],
    },
  ];
}

const pointSteps = ({ cm, gain, powerMw }: Sight): Step[] => [
  {
    title: 'Screening estimate, which is OET Bulletin 65’s own formula',
    chain: [
      'S',
      sphere('k EIRP', 'R'),
      sphere(n(powerMw * gain), n(cm)),
      density(densityAt(powerMw * gain, cm), 'mW/cm²'),
    ],
  },
];

/** From a radio's EIRP to its density at the person, with the bulletin's figure beside it. */
export function siteDensitySteps(
  assessment: SiteAssessment,
  result: RadioResult,
  system: LengthSystem,
): Step[] {
  const { site, scenario } = assessment;
  const { kind } = mountOf(result.radio).antenna;
  const sight = sightOf(assessment, result);
  const { cm, gain } = sight;
  const k = REFLECTION_FACTORS[scenario.reflection];
  const steps: (Step | false)[] = [
    {
      title: `From the antenna’s nearest part to the person’s worst point, ${separation(site.heightCm, system)} above the floor`,
      chain: ['R', `${n(cm)} cm`],
    },
    kind !== 'point' && {
      title: `Power into the antenna, with k = ${k} for ${k > 1 ? scenario.reflection : 'no'} reflection`,
      chain: [
        'k P',
        { over: ['k EIRP', 'G'] },
        { over: [`${k} × ${n(result.eirpMw)}`, n(gain)] },
        `${n(sight.powerMw)} mW`,
      ],
    },
    ...(kind === 'point' ? pointSteps : kind === 'dish' ? dishSteps : lineSteps)(sight),
    site.body === 'average' && {
      title:
        kind === 'dish'
          ? 'A dish counts at its own peak on the person'
          : 'The same at every height up to 2 m, averaged',
      chain: ['S', density(result.densityMwCm2, 'mW/cm²')],
    },
  ];
  return steps.filter((step) => step !== false);
}
