import { isExample } from '../scenario/presets';
import { radioLabel, type Scenario } from '../scenario/scenario';
import { writeFields } from '../scenario/write';

/** The names of the radios that still have the figures that they were added with. */
export const exampleRadios = (scenario: Scenario): string[] =>
  writeFields(scenario).radios.flatMap((radio, index) => (isExample(radio) ? radioLabel(radio, index) : []));
