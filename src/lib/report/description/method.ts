import type { Assessment } from '../../assessment/assess';
import { liveRadios } from '../../assessment/exposure';
import { DIPOLE_GAIN } from '../../physics/decibels';
import { REFLECTION_FACTORS } from '../../physics/waves';
import { shorten } from '../../scenario/text';
import type { Radio } from '../../scenario/scenario';
import { ENVIRONMENTS, limitFor, type Environment } from '../../standards/standard';
import { compact } from '../../wording/format';
import { GLOSSARY } from '../../wording/glossary';
import { radioSteps } from '../../wording/steps';
import { hint, present, section, tableOf, text, type Section, type Subject } from './blocks';
import { wordsFor } from '../../wording/places';
import { placeIn } from './places';

type Column = 'name' | 'people' | 'range' | 'limit' | 'minutes';

function rowsInUse(assessment: Assessment, environment: Environment): Record<Column, string>[] {
  const { standard } = assessment.scenario;
  const { rows, people, averagingMinutes } = standard.tables[environment];
  const used = new Set(
    liveRadios(assessment).map(({ radio }) => limitFor(standard, environment, radio.frequency).row),
  );
  return rows
    .filter((row) => used.has(row))
    .map((row) => ({
      name: standard.name,
      people,
      range: `${row.fromMHz}–${row.toMHz}`,
      limit: `${row.formula} ${standard.unit}`,
      minutes: row.averaging?.formula ?? String(averagingMinutes),
    }));
}

export const limitsSection = ({ scenario, judgement }: Subject): Section =>
  section('Limits', [
    tableOf(
      'Limits in use',
      judgement.rulings.flatMap(({ assessment }) =>
        // A site's keep-out distances and categories use both tables.
        (wordsFor(scenario).bothTiers ? ENVIRONMENTS : [scenario.environment]).flatMap((environment) =>
          rowsInUse(assessment, environment),
        ),
      ),
      [
        ['Standard', ({ name }) => name],
        ['Table for', ({ people }) => people],
        ['f, MHz', ({ range }) => range],
        ['Power density', ({ limit }) => limit],
        ['Averaging, min', ({ minutes }) => minutes],
      ],
    ),
    hint(
      'Only the rows in use are shown. A band is judged where its limit is lowest. 1 mW/cm² is 10 W/m².',
      `The ${scenario.environment} limits cover these people: ${GLOSSARY[scenario.environment].meaning}`,
    ),
  ]);

export function methodSection(subject: Subject): Section {
  const { scenario, worst, system } = subject;
  const { reflection } = scenario;
  const place = placeIn(subject);
  const live = liveRadios(worst);
  const any = (test: (radio: Radio) => unknown): boolean => live.some(({ radio }) => test(radio));

  return section('Method', [
    text(
      place.method,
      reflection !== 'none'
        ? `Reflection is counted as k = ${REFLECTION_FACTORS[reflection]} (${reflection}).`
        : 'No reflection is counted.',
    ),
    {
      kind: 'list',
      items: present([
        present([
          'EIRP = power × tolerance × chains × duty × gain × loss, each as a ratio; a loss is one under 1.',
          any(({ chains, correlated }) => chains > 1 && correlated) &&
            'N correlated chains have a further array gain of N (FCC KDB 662911).',
          any(({ power }) => power.radiated === 'ERP') &&
            `An ERP is multiplied by ${compact(DIPOLE_GAIN, 5)}.`,
          any(({ power }) => power.measuredAtCm) &&
            'A field strength E at a distance d is a power of (E d)² / 30 Ω.',
        ]).join(' '),
        ...place.formulas(subject),
        present([
          'A share is S ÷ limit, and 100% is allowed.',
          live.length > 1 && 'The shares of radios that transmit together add.',
          live.length > 1 && place.joint,
          any(({ group }) => group) && 'Of a group, only the worst counts.',
        ]).join(' '),
      ]),
    },
    {
      kind: 'heading',
      text: `Worked example: ${shorten(worst.leader.name, 80)}, under ${worst.scenario.standard.name}`,
    },
    { kind: 'steps', steps: radioSteps(worst.leader, worst, system) },
  ]);
}
