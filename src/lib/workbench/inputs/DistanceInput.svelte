<script lang="ts">
  import { placeOf, placeRowOf } from '../../scenario/place-kinds';
  import { MAX_DISTANCE_CM, readDistance } from '../../scenario/quantity';
  import { separation } from '../../wording/format';
  import { wordsFor } from '../../wording/places';
  import { inputsOf } from '../places';
  import type { Session } from '../session.svelte';
  import { distanceSlider } from './sliders';
  import { distanceUnit } from './typing';
  import ValueInput from './ValueInput.svelte';

  let { session, quiet }: { session: Session; quiet?: boolean } = $props();

  const { form: fields, assessment, formScenario: scenario, system } = $derived(session);
  const { foundCm, leastCm } = $derived(inputsOf(fields));
  /** Someone who stands at a place has no stated distance, and the input then shows how far that is. */
  const cm = $derived(placeOf(fields) === placeOf(scenario) ? foundCm(assessment) : undefined);
  const found = $derived(
    cm === undefined
      ? undefined
      : readDistance(separation(Math.min(MAX_DISTANCE_CM, Math.round(cm)), system), true),
  );
  const special = $derived(
    wordsFor(fields).distanceHelp ??
      (assessment.apart ? 'To the nearest antenna, of whichever radio.' : undefined),
  );
</script>

<ValueInput
  {session}
  key="distance"
  value={fields.distance ?? found?.text ?? placeRowOf(fields).distance}
  hint={special}
  quiet={quiet && !special}
  problem={session.problemWith('distance')?.message}
  slider={session.unfilled
    ? undefined
    : distanceSlider(found ?? { ...scenario.distance, unit: distanceUnit(session) }, leastCm)}
  onedit={(distance) => session.enter({ distance }, false, 'distance')}
/>
