<script lang="ts">
  import { comparedIn, curveRange } from '../plots/curve/curve-data';
  import { curveOf } from '../plots/curve/places';
  import { readSpan } from '../scenario/display';
  import AxisToggles from '../workbench/panels/AxisToggles.svelte';
  import { spanOf } from '../workbench/panels/span';
  import type { Session } from '../workbench/session.svelte';
  import RangeInput from './RangeInput.svelte';

  let { session, dipole = $bindable() }: { session: Session; dipole: boolean } = $props();

  const { assessment, display, judgement, shown, system } = $derived(session);
  const { fromCm, toCm } = $derived(curveRange(assessment, display, shown, comparedIn(judgement)));
</script>

<div>
  <AxisToggles {session} />
  <RangeInput
    value={display.span ?? spanOf([fromCm, toCm], system)}
    check={readSpan}
    onset={(span) => session.show({ span })}
  />
  {#if assessment.radios.length === 1 && !curveOf(assessment).sampled}
    <button
      aria-pressed={dipole}
      title="Overlay a half-wave dipole's E and H, to show how the formula bends close in"
      onclick={() => (dipole = !dipole)}
    >
      Dipole
    </button>
  {/if}
</div>

<style>
  div {
    display: grid;
    justify-items: start;
    gap: 6px;
    max-width: 240px;
  }
</style>
