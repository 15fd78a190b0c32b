<script lang="ts">
  import type { Assessment, RadioResult } from '../../assessment/assess';
  import { radioSteps, totalSteps } from '../../wording/steps';
  import { isFilingDevice } from '../../wording/filing';
  import { uncountedNote } from '../../wording/sentences';
  import type { LengthSystem } from '../../scenario/units';
  import { wordsFor } from '../../wording/places';
  import { regionFigures } from '../../wording/site-figures';
  import FigureList from './FigureList.svelte';
  import FilingNote from './FilingNote.svelte';
  import Steps from './Steps.svelte';

  /** `result` is the radio whose steps are shown. */
  let { assessment, result, system }: { assessment: Assessment; result: RadioResult; system: LengthSystem } =
    $props();

  const { modelLimits } = $derived(wordsFor(assessment.scenario));
  const several = $derived(assessment.radios.length > 1);
  const regions = $derived(regionFigures(result, assessment.scenario.standard.unit, system));
</script>

<div class="working">
  <section class="stack">
    {#if several}<h3>{result.name}{uncountedNote(result)}</h3>{/if}
    <Steps steps={radioSteps(result, assessment, system)} />

    {#if regions.length}
      <p class="hint">
        The regions of OET Bulletin 65 along the axis, with k. They do not decide the verdict.
      </p>
      <FigureList figures={regions} />
    {/if}
  </section>

  {#if several}
    <section class="stack">
      <h3>All radios together</h3>
      <Steps steps={totalSteps(assessment, system)} />
    </section>
  {/if}
  {#if isFilingDevice(assessment)}<FilingNote {assessment} />{/if}
  {#if modelLimits}<p class="note">{modelLimits}</p>{/if}
</div>

<style>
  .working {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
    align-items: start;
    gap: 20px;
  }
</style>
