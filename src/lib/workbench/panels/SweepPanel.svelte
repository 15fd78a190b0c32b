<script lang="ts">
  import type { Snippet } from 'svelte';
  import { held } from '../../look/steady.svelte';
  import { axisFor } from '../../plots/sweep/axis';
  import { sweepOf } from '../../plots/sweep/sweep-data';
  import SweepPlot from '../../plots/sweep/SweepPlot.svelte';
  import { readSweep } from '../../scenario/display';
  import { InputError } from '../../scenario/input-error';
  import { attempt } from '../../scenario/refusal';
  import type { Session } from '../session.svelte';
  import Panel from './Panel.svelte';

  let { session, own, corner }: { session: Session; own?: Snippet; corner?: Snippet } = $props();

  const { scenario, display } = $derived(session);
  /** Its lines stay as they are while the marker is dragged. */
  const sweep = held(
    () => attempt(() => sweepOf(scenario, display)),
    () => session.busy,
  );
  const axis = $derived(attempt(() => axisFor(session.formScenario, display)));
  const { key, radio = 0 } = $derived(readSweep(display.sweep));
  function set(text: string): void {
    session.selected = radio;
    session.enter({ [key]: text }, true, 'sweep');
  }
</script>

<Panel {session} {corner}>
  {#snippet tools()}
    <div class="row">
      {@render own?.()}
      {#if display.range}<button onclick={() => session.show({ range: undefined })}>Reset range</button>{/if}
    </div>
  {/snippet}
  {#if sweep.current instanceof InputError}
    <p class="error" role="alert">{sweep.current.message}</p>
  {:else}
    <SweepPlot
      sweep={sweep.current}
      at={axis instanceof InputError ? sweep.current.axis.at : axis.at}
      onset={set}
      ondrag={(now) => session.hold('slide', now)}
      onrange={(range) => session.show({ range }, 'zoom')}
    />
  {/if}
</Panel>

<style>
  .row {
    gap: 4px;
  }
  button {
    min-height: 30px;
    font-size: 13px;
  }
</style>
