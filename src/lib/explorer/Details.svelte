<script lang="ts">
  import type { Snippet } from 'svelte';
  import NotLoaded from '../look/NotLoaded.svelte';
  import { held } from '../look/steady.svelte';
  import Tabs from '../look/Tabs.svelte';
  import type { Session } from '../workbench/session.svelte';
  import { checkFor } from '../workbench/table-check';

  import Remarks from '../workbench/verdict/Remarks.svelte';

  let { session, open = $bindable(), tools }: { session: Session; open?: string; tools: Snippet } = $props();

  const TABS = ['Working', 'Radios', 'Compare', 'Limits', 'Exemptions'];
  const TABLE_TAB = 'Table check';

  const check = held(
    () => checkFor(session.scenario) ?? null,
    () => session.busy,
  );
  const checked = $derived(
    check.current && (check.current.audit || check.current.notices.length) ? check.current : undefined,
  );

  // A table's findings are shown without being asked for.
  $effect(() => {
    if (checked) open = TABLE_TAB;
    return () => {
      if (open === TABLE_TAB) open = undefined;
    };
  });

  const load = (): Promise<typeof import('./DetailsTab.svelte')> => import('./DetailsTab.svelte');
  const loadGrid = (): Promise<typeof import('../workbench/grid/RadioGrid.svelte')> =>
    import('../workbench/grid/RadioGrid.svelte');
</script>

<Tabs label="Details" tabs={checked ? [...TABS, TABLE_TAB] : TABS} {tools} bind:open>
  {#snippet children(tab)}
    {#if session.editing && tab !== 'Compare'}<p class="note">
        This is for the scenario, not the option.
      </p>{/if}
    {#if tab === 'Radios'}
      <div class="fill">
        {#await loadGrid() then { default: RadioGrid }}
          <RadioGrid {session} />
        {:catch}<NotLoaded what="The grid" />{/await}
      </div>
    {:else}
      {#await load() then { default: DetailsTab }}
        <DetailsTab {session} {tab} {checked} />
      {:catch}<NotLoaded what="The details" />{/await}
    {/if}
    <Remarks {session} />
  {/snippet}
</Tabs>

<style>
  .fill {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-items: start;
    max-height: var(--tab-height, none);
  }
  .fill > :global(*) {
    max-height: var(--tab-height, none);
  }
</style>
