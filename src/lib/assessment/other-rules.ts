import type { Scenario } from '../scenario/scenario';
import { STANDARDS } from '../standards';
import { covers, otherEnvironment, type Standard } from '../standards/standard';
import { assess, type Assessment } from './assess';
import { emissionOf } from './emission';
import { ratioField, type RatioField } from './ratio-field';

export function fieldInOtherEnvironment({ scenario, layout }: Assessment): RatioField {
  const rules = { ...scenario, environment: otherEnvironment(scenario.environment) };
  return ratioField(
    scenario.radios.map((radio) => ({ radio, mpeDistanceCm: emissionOf(radio, rules).mpeDistanceCm })),
    layout.modem,
  );
}

/** No assessment where a radio lies outside a standard's table. */
export function underEveryStandard(scenario: Scenario): { standard: Standard; assessment?: Assessment }[] {
  return STANDARDS.map((standard) => ({
    standard,
    assessment: scenario.radios.every(({ frequency }) => covers(standard, frequency))
      ? assess({ ...scenario, standard })
      : undefined,
  }));
}
