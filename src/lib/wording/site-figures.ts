import type { RadioResult } from '../assessment/assess';
import type { Ruling } from '../assessment/judgement';
import { regionsOf } from '../assessment/site/bulletin';
import { surveying } from '../assessment/site/survey';
import { finish } from '../physics/work';
import { CATEGORIES, keepOutInWords } from './site';
import type { DensityUnit } from '../physics/waves';
import type { LengthSystem } from '../scenario/units';
import { ENVIRONMENTS } from '../standards/standard';
import { area, density, distanceToKeep, percent } from './format';

type Figure = [label: string, value: string];

/** The figures for the whole floor under one standard, with the keep-out zone of both tiers. None at the desk. */
export function floorFigures(
  { assessment: { scenario }, floor, keepCm }: Ruling,
  system: LengthSystem,
): Figure[] {
  if (!floor) return [];
  const { worst, category, overAreaM2, state } = floor;
  return [
    ['Worst on the floor', percent(worst.ratio)],
    ...(category ? [['Highest category', `${category}, ${CATEGORIES[category].sign}`] as Figure] : []),
    ['Area over the limit', state === 'over' ? area(overAreaM2, system) : 'none'],
    ...ENVIRONMENTS.map((environment): Figure => [
      `Keep out, ${environment}`,
      keepOutInWords(finish(surveying({ ...scenario, environment })), system),
    ]),
    ['Off the floor, keep', distanceToKeep(keepCm, system)],
  ];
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
