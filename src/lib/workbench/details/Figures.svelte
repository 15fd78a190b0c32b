<script lang="ts">
  import type { Judgement } from '../../assessment/judgement';
  import Searching from '../../look/Searching.svelte';
  import { sliced } from '../../look/sliced.svelte';
  import { densityUnitFor } from '../../scenario/display';
  import { quote } from '../../scenario/text';
  import { wordsFor } from '../../wording/places';
  import { figuresOf } from '../../wording/figures';
  import { floorFigures, partFigures } from '../../wording/site-figures';
  import type { Session } from '../session.svelte';
  import FigureList from './FigureList.svelte';

  let { session, judgement }: { session: Session; judgement: Judgement } = $props();

  const { assessment, standard } = $derived(judgement.deciding);

  const result = $derived(assessment.radios[session.shown]);
  const floor = sliced(() => floorFigures(judgement.deciding, session.system));
  const parts = sliced(() => partFigures(judgement.deciding, session.system));
  const figures = $derived([
    ...figuresOf(assessment, result, densityUnitFor(session.display, assessment.scenario)),
    ...(floor.current ?? []),
  ]);
</script>

<div>
  {#if judgement.rulings.length > 1}<h3>Under {standard.name}, which decides</h3>{/if}
  <FigureList {figures} />
  {#if assessment.radios.length > 1}
    <p class="hint">
      {wordsFor(assessment.scenario).figures.ofRadio} are for {quote(result.name)}.
    </p>
  {/if}
  {#if !floor.current || !parts.current}<Searching />{/if}
  {#each parts.current ?? [] as [heading, own] (heading)}
    <h3>{heading}</h3>
    <FigureList figures={own} />
  {/each}
</div>
