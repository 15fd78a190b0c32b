import type { RadioResult } from '../assessment/assess';
import type { Ruling } from '../assessment/judgement';
import { regionsOf } from '../assessment/site/bulletin';
import { surveying } from '../assessment/site/survey';
import type { Work } from '../physics/work';
import { CATEGORIES, keepOutInWords } from './site';
import type { DensityUnit } from '../physics/waves';
import type { LengthSystem } from '../scenario/units';
import { ENVIRONMENTS } from '../standards/standard';
import type { Category } from '../assessment/result-types';
import { behindBarriers } from '../assessment/site/barriers';
import { isOver, spotsOf } from '../assessment/site/findings';
import { antennasOf } from '../assessment/site/housings';
import { ownReaches } from '../assessment/site/own-reach';
import { area, density, distanceToKeep, keepOutDistance, percent } from './format';
import { operatorsInWords } from './site-verdict';

export type Figure = [label: string, value: string];

/** The figures for the whole floor under one standard, with the keep-out zone of both tiers. None at the desk. */
export function* floorFigures(
  { assessment: { scenario }, floor, keepCm }: Ruling,
  system: LengthSystem,
): Work<Figure[]> {
  if (!floor) return [];
  const tiers: Figure[] = [];
  for (const environment of ENVIRONMENTS)
    tiers.push([
      `Keep out, ${environment}`,
      keepOutInWords(yield* surveying({ ...scenario, environment }), system),
    ]);
  const { worst, category, overAreaM2, state } = floor;
  return [
    ['Worst on the floor', percent(worst.ratio)],
    ...(category ? [['Highest category', `${category}, ${CATEGORIES[category].sign}`] as Figure] : []),
    ['Area over the limit', state === 'over' ? area(overAreaM2, system) : 'none'],
    ...tiers,
    ['Off the floor, keep', distanceToKeep(keepCm, system)],
  ];
}

/** What was found for each antenna, spot and barrier of a site, under a heading for each. None at the desk. */
export function* partFigures(
  { assessment: { scenario, radios }, floor }: Ruling,
  system: LengthSystem,
): Work<[string, Figure[]][]> {
  if (!floor) return [];
  const reaches = yield* ownReaches(scenario);
  const rated = (ratio: number, category: Category | null): string =>
    percent(ratio) + (category ? `, category ${category}` : '');
  const groups: [string, Figure[]][] = [
    [
      'Keep out from each antenna’s foot',
      antennasOf(scenario).map((bands) => {
        const cm = Math.max(...bands.map((index) => reaches[index]));
        return [
          bands.map((index) => radios[index].name).join(', '),
          cm ? keepOutDistance(cm, system) : 'no zone of its own',
        ];
      }),
    ],
    [
      'Spots',
      spotsOf(scenario).map((spot) => [
        spot.name,
        [
          rated(spot.ratio, spot.category),
          spot.fenced && 'fenced off',
          isOver(spot) && operatorsInWords(spot.operators),
        ]
          .filter(Boolean)
          .join('; '),
      ]),
    ],
    [
      'Inside each barrier',
      (yield* behindBarriers(scenario)).map(({ name, worstRatio, category }) => [
        name,
        worstRatio ? rated(worstRatio, category) : 'nothing at its level',
      ]),
    ],
  ];
  return groups.filter(([, figures]) => figures.length);
}

/** The regions that earth-station filings print; nothing for any antenna but a dish. */
export function regionFigures(result: RadioResult, unit: DensityUnit, system: LengthSystem): Figure[] {
  const regions = regionsOf(result);
  if (!regions) return [];
  const [near, far] = [regions.nearFieldCm, regions.farFieldCm].map((cm) => distanceToKeep(cm, system));
  return [
    ['Reflector surface', density(regions.surfaceMwCm2, unit)],
    [`Near field, to ${near}`, density(regions.nearMwCm2, unit)],
    [`Transition, to ${far}`, 'falls as 1/R'],
    [`Far field, at ${far}`, density(regions.farMwCm2, unit)],
  ];
}
