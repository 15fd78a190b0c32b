<script lang="ts">
  import { axisFor, canSweep } from '../plots/sweep/axis';
  import { readSweep, SWEPT, type Display } from '../scenario/display';
  import { InputError } from '../scenario/input-error';
  import { keyFor } from '../scenario/option-keys';
  import { placeRowOf } from '../scenario/place-kinds';
  import { attempt } from '../scenario/refusal';
  import { KEY_WORDS } from '../wording/keys';
  import type { Session } from '../workbench/session.svelte';
  import RangeInput from './RangeInput.svelte';

  let { session }: { session: Session } = $props();

  const { scenario, display, shown } = $derived(session);
  const axis = $derived(attempt(() => axisFor(scenario, display)));
  const { key, radio = 0 } = $derived(readSweep(display.sweep));
  const nameOf = (swept: string, index: number): string => keyFor(swept, index, scenario.radios.length);
  const offered = $derived(
    [
      ...new Set([
        nameOf(key, radio),
        ...SWEPT.filter((swept) => canSweep(swept, scenario.radios[shown])).map((swept) =>
          nameOf(swept, shown),
        ),
      ]),
    ].sort((a, b) => SWEPT.indexOf(readSweep(a).key) - SWEPT.indexOf(readSweep(b).key)),
  );
</script>

<select
  aria-label="Show"
  value={display.show ?? 'distance'}
  onchange={(event) => session.show({ show: event.currentTarget.value as Display['show'] })}
>
  <option value="distance">Distance</option>
  <option value="share">Share</option>
  {#if !placeRowOf(scenario).mounted}<option value="gain">Most gain</option>{/if}
</select>
<select
  aria-label="Vary"
  value={nameOf(key, radio)}
  onchange={(event) => session.show({ sweep: event.currentTarget.value, range: undefined })}
>
  {#each offered as name (name)}
    {@const one = readSweep(name)}
    <option value={name}>
      by {KEY_WORDS[one.key].label.toLowerCase()}{one.radio === undefined ? '' : ` of radio ${one.radio + 1}`}
    </option>
  {/each}
</select>
<RangeInput
  value={display.range ??
    (axis instanceof InputError
      ? ''
      : axis.ends.map((end) => axis.textOf(Number(end.toPrecision(4)))).join(', '))}
  check={(range) => axisFor(scenario, { ...display, range })}
  onset={(range) => session.show({ range })}
/>

<style>
  select {
    width: auto;
    max-width: 170px;
    min-height: 30px;
    padding: 0 2px;
    font-size: 13px;
  }
</style>
