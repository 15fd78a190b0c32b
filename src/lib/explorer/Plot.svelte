<script lang="ts">
  import type { Snippet } from 'svelte';
  import Menu from '../look/Menu.svelte';
  import NotLoaded from '../look/NotLoaded.svelte';
  import Toggle from '../look/Toggle.svelte';
  import { MAX_OPTIONS } from '../scenario/scenario';
  import CurvePanel from '../workbench/panels/CurvePanel.svelte';
  import type { Session } from '../workbench/session.svelte';

  /** The curve or the sweep, with the explorer's tools. */
  let { session, corner }: { session: Session; corner: Snippet } = $props();

  let dipole = $state(false);
  const sweeping = $derived(session.display.view === 'sweep');
  const more = (): Promise<typeof import('./plot-parts')> => import('./plot-parts');
</script>

{#snippet which()}
  <Toggle
    label="Plot"
    options={{ curve: 'Curve', sweep: 'Sweep' }}
    value={sweeping ? 'sweep' : 'curve'}
    onpick={(view) => session.show({ view: view === 'sweep' ? view : undefined })}
  />
{/snippet}

{#if sweeping}
  {#await more() then { SweepPanel, SweepTools }}
    <SweepPanel {session} {corner}>
      {#snippet own()}{@render which()}<SweepTools {session} />{/snippet}
    </SweepPanel>
  {:catch}<NotLoaded what="The sweep" />{/await}
{:else}
  <CurvePanel {session} judgement={session.judgement} {dipole} {corner}>
    {#snippet own()}
      {@render which()}
      <Menu label="Axes">
        {#await more() then { Axes }}<Axes {session} bind:dipole />{:catch}<NotLoaded
            what="The menu"
          />{/await}
      </Menu>
      <button
        disabled={session.stale || session.judgement.options.length >= MAX_OPTIONS}
        title="Try a change beside the scenario"
        onclick={() => session.addOption()}
      >
        Add option
      </button>
    {/snippet}
  </CurvePanel>
{/if}
