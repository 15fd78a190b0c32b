import { DIPOLE_GAIN, erpOf, fromDecibels } from '../physics/decibels';
import { fieldForEirp, REFLECTION_FACTORS } from '../physics/waves';
import type { Power } from '../scenario/power';

import type { LengthSystem } from '../scenario/units';
import { placeOf, type PlaceKind } from '../scenario/place-kinds';
import type { Scenario } from '../scenario/scenario';
import { averagingFor, isFormula } from '../standards/standard';
import type { Assessment, RadioResult } from '../assessment/assess';
import { gainOnPower, inTurns, worstOf } from '../assessment/emission';
import {
  compact,
  density,
  distanceToKeep,
  frequency,
  percent,
  power as powerInWords,
  separation,
} from './format';

import { siteDensitySteps } from './site-steps';
import type { Step, Term } from './step';

const number = (value: number): string => compact(value);
const joined = (sign: string, terms: Term[]): Term[] =>
  terms.flatMap((term, index) => (index ? [sign, term] : [term]));
/** A figure as the formula gives it, then as it reads everywhere else. */
const alsoAs = (...forms: string[]): string[] => [...new Set(forms)];

/** In cm, with the digits that `format` shows. */
function inCm(format: typeof separation, cm: number): string {
  const [, symbol] = format(cm, 'metric').split(' ');
  return symbol === 'cm'
    ? format(cm, 'metric').slice(0, -3)
    : compact(cm, cm < 1 ? 3 : 4, format === separation ? 'down' : 'up');
}

const mpeDistance = (cm: number, system: LengthSystem): string[] =>
  alsoAs(`${inCm(distanceToKeep, cm)} cm`, distanceToKeep(cm, system));

/** On one line, since a root sign grows around a fraction only with a maths font. */
export const distanceFormula = (eirp: Term, limit: string): Term => ({
  root: [eirp, '÷', '(4π', '×', `${limit})`],
});

/** A field strength is first turned into the EIRP that gives it. */
function fieldSteps({ base, measuredAtCm }: Power): Step[] {
  if (!measuredAtCm) return [];
  const product = `(${number(fieldForEirp(base, measuredAtCm))} V/m × ${number(measuredAtCm / 100)} m)`;
  return [
    {
      title: 'The power that gives the measured field',
      chain: [
        'power',
        { over: [{ squared: '(E × d)' }, '30 Ω'] },
        { over: [{ squared: product }, '30 Ω'] },
        `${number(base)} mW`,
      ],
    },
  ];
}

/** A duty that is given as times is first worked out for the limit's own window. */
function dutySteps({ radio, duty }: RadioResult, { standard, environment }: Scenario): Step[] {
  if (!radio.duty.times) return [];
  const minutes = alsoAs(
    ...averagingFor(standard, environment, radio.frequency).map((time) => compact(time, 3)),
  );
  return [
    {
      title: `The duty of ${radio.duty.text}, in the worst ${minutes.join(' to ')} min`,
      chain: ['duty', number(duty)],
    },
  ];
}

function eirpStep({ radio, eirpMw, duty }: RadioResult): Step {
  const { power, tolerance, loss, chains, correlated } = radio;
  const gain = gainOnPower(radio);
  const erp = power.radiated === 'ERP';
  const factors = [
    [erp ? 'ERP' : 'power', `${number(erp ? erpOf(power.base) : power.base)} mW`],
    erp && ['dipole gain', number(DIPOLE_GAIN)],
    gain && ['gain', number(gain.base)],
    tolerance.base && ['tolerance', number(fromDecibels(tolerance.base))],
    loss.base && ['loss', number(fromDecibels(-loss.base))],
    chains > 1 && ['chains', String(chains)],
    chains > 1 && correlated && ['array gain', String(chains)],
    ['duty', number(duty)],
  ].filter((factor) => Array.isArray(factor));
  const column = (index: number): Term =>
    joined(
      '×',
      factors.map((factor) => factor[index]),
    );
  return {
    title: 'Radiated power, with decibels turned into ratios',
    chain: ['EIRP', column(0), column(1), ...alsoAs(`${number(eirpMw)} mW`, powerInWords(eirpMw))],
  };
}

/** On a site the density comes from an antenna's model, and distances neither follow from it nor add. */
const OWN_DENSITY: Record<
  PlaceKind,
  { steps?(assessment: Assessment, result: RadioResult, system: LengthSystem): Step[] }
> = {
  desk: {},
  site: { steps: siteDensitySteps },
};

export function radioSteps(result: RadioResult, assessment: Assessment, system: LengthSystem): Step[] {
  const { standard, environment, reflection } = assessment.scenario;
  const { radio, row, limitMwCm2, densityMwCm2, frequencyMHz } = result;
  const reflected = (term: Term, factor: string): Term =>
    reflection === 'none' ? term : [factor, '×', term];
  const [symbols, numbers] = [
    reflected('EIRP', 'k'),
    reflected(number(result.eirpMw), String(REFLECTION_FACTORS[reflection])),
  ];
  const where = radio.frequency.lowMHz < radio.frequency.highMHz ? ', where it is lowest in the band' : '';
  const formula = isFormula(row) ? [row.formula] : [];
  const [densityStep, limitStep, shareStep, distanceStep]: Step[] = [
    {
      title: `Power density at ${separation(result.pointDistanceCm, system)}${reflection === 'none' ? '' : `, with k for ${reflection} reflection`}`,
      chain: [
        'S',
        { over: [symbols, ['4π', { squared: 'R' }]] },
        { over: [numbers, ['4π', '×', { squared: inCm(separation, result.pointDistanceCm) }]] },
        ...alsoAs(density(densityMwCm2, 'mW/cm²'), density(densityMwCm2, standard.unit)),
      ],
    },
    {
      title: `The ${environment} limit at f = ${frequency(frequencyMHz)}${where}`,
      chain: [
        'limit',
        ...formula,
        ...alsoAs(density(limitMwCm2, standard.unit), density(limitMwCm2, 'mW/cm²')),
      ],
    },
    {
      title: 'Share of the limit',
      chain: [
        { over: ['S', 'limit'] },
        { over: [number(densityMwCm2), number(limitMwCm2)] },
        percent(result.ratio),
      ],
    },
    {
      title: 'MPE distance, where the density equals the limit',
      chain: [
        distanceFormula(symbols, 'limit'),
        distanceFormula(numbers, number(limitMwCm2)),
        ...mpeDistance(result.mpeDistanceCm, system),
      ],
    },
  ];
  const own = OWN_DENSITY[placeOf(assessment.scenario)].steps?.(assessment, result, system);
  return [
    ...fieldSteps(radio.power),
    ...dutySteps(result, assessment.scenario),
    eirpStep(result),
    ...(own ?? [densityStep]),
    limitStep,
    shareStep,
    ...(own ? [] : [distanceStep]),
  ];
}

const MOST_TERMS = 5;
const sum = (terms: Term[]): Term =>
  joined('+', terms.length > MOST_TERMS ? [...terms.slice(0, MOST_TERMS - 1), '…'] : terms);

/** How several radios add up; nothing for one. */
export function totalSteps(
  { radios, ratio, mpeDistanceCm, scenario }: Assessment,
  system: LengthSystem,
): Step[] {
  if (radios.length === 1) return [];
  const reaches = inTurns(radios).map(
    (turn) => worstOf(turn, (result) => result.mpeDistanceCm).mpeDistanceCm,
  );
  const steps: Step[] = [
    {
      title: 'Shares of the limit add; of a group only the worst counts',
      chain: [
        'total',
        sum(radios.filter(({ counted }) => counted).map((result) => percent(result.ratio))),
        percent(ratio),
      ],
    },
    {
      title: 'Joint MPE distance',
      chain: [
        { root: sum(reaches.map((cm) => ({ squared: inCm(distanceToKeep, cm) }))) },
        ...mpeDistance(mpeDistanceCm, system),
      ],
    },
  ];
  return OWN_DENSITY[placeOf(scenario)].steps ? steps.slice(0, 1) : steps;
}
