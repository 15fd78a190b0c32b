<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Judgement } from '../../assessment/judgement';
  import { MAX_DISTANCE_CM } from '../../scenario/quantity';
  import CurvePlot from '../../plots/curve/CurvePlot.svelte';

  import { curveOf } from '../../plots/curve/places';
  import { distanceUnit } from '../inputs/typing';
  import AxisToggles from './AxisToggles.svelte';
  import { spanOf } from './span';
  import Panel from './Panel.svelte';
  import type { Session } from '../session.svelte';

  interface Props {
    session: Session;
    judgement: Judgement;
    plain?: boolean;
    dipole?: boolean;
    /** In place of the usual tools. */
    own?: Snippet;
    corner?: Snippet;
  }

  let { session, judgement, plain, dipole, own, corner }: Props = $props();

  const { assessment } = $derived(judgement.deciding);
  const selected = $derived(session.selected);
  const options = $derived({ display: session.display, dipole, selected });

  function onspan(ends?: number[]): void {
    if (!ends || Math.min(MAX_DISTANCE_CM, ends[1]) > Math.max(1, 1.2 * ends[0]))
      session.show({ span: ends && spanOf(ends, session.system) }, 'zoom');
  }

  function ondistance(cm: number): void {
    session.move(curveOf(assessment).moved(assessment, cm, distanceUnit(session), selected), 'marker');
  }
</script>

<Panel {session} {corner}>
  {#snippet tools()}
    <div class="row">
      {#if own}{@render own()}{:else}<AxisToggles {session} {plain} />{/if}
      {#if session.display.span}<button onclick={() => onspan()}>Reset range</button>{/if}
    </div>
  {/snippet}
  <CurvePlot
    {judgement}
    {options}
    dragging={session.busy}
    {ondistance}
    {onspan}
    ondrag={(now) => session.hold('drag', now)}
    onpick={(radio) => (session.selected = radio)}
  />
</Panel>

<style>
  .row {
    gap: 4px;
    flex: 1;
  }
  .row > :global(button),
  .row > :global(.menu > button) {
    min-height: 30px;
    padding-inline: 6px;
    font-size: 13px;
  }
</style>
