import { judging } from '../../assessment/judgement';
import type { Work } from '../../physics/work';
import { readyingCurve } from '../../plots/picture/readying';
import { floorFigures, partFigures } from '../../wording/site-figures';
import { densityUnitFor, systemFor, type Display } from '../../scenario/display';
import type { Scenario } from '../../scenario/scenario';
import { placeRowOf } from '../../scenario/place-kinds';
import { pairInWords } from '../../wording/format';
import { titleOf } from '../../wording/sentences';
import { present, type Section, type Subject } from './blocks';
import { exemptionsSection } from './exemptions';
import { inputsSection } from './inputs';
import { limitsSection, methodSection } from './method';
import { allowedSection, checkSection, noticesSection, type TableCheck } from './notices';
import { picturesSection, resultsSection } from './results';
import { placeIn } from './places';
import { summarySections, verdictFor, type Verdict } from './summary';

/** All that is calculated for a report. The page and the Word file both set it, and word nothing of their own. */
export interface Findings {
  title: string;
  kind: string;
  verdict: Verdict;
  /** For the first page. */
  summary: Section[];
  details: Section[];
}

export function* findingsOf(scenario: Scenario, display: Display, check?: TableCheck): Work<Findings> {
  const judgement = yield* judging({ ...scenario, options: [] });
  const floors = [];
  for (const ruling of judgement.rulings) floors.push(yield* floorFigures(ruling, systemFor(display)));
  yield* readyingCurve(judgement, display);
  const subject: Subject = {
    searched: { floors, parts: yield* partFigures(judgement.deciding, systemFor(display)) },
    scenario,
    display,
    system: systemFor(display),
    placed: (point) => `(${pairInWords(point, placeRowOf(scenario).units[systemFor(display)])})`,
    judgement,
    worst: judgement.deciding.assessment,
    unitOf: (assessment) => densityUnitFor(display, assessment.scenario),
  };
  return {
    title: titleOf(scenario),
    kind: 'Maximum permissible exposure (MPE) assessment',
    verdict: verdictFor(subject),
    summary: summarySections(subject),
    details: present([
      inputsSection(subject),
      limitsSection(subject),
      methodSection(subject),
      resultsSection(subject),
      allowedSection(subject),
      placeIn(subject).details?.(subject),
      exemptionsSection(subject),
      checkSection(check),
      noticesSection(subject, check),
      picturesSection(subject),
    ]),
  };
}
