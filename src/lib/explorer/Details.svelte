<script lang="ts">
  import NotLoaded from '../look/NotLoaded.svelte';
  import { held } from '../look/steady.svelte';
  import Tabs from '../look/Tabs.svelte';
  import type { Session } from '../workbench/session.svelte';
  import { checkFor } from '../workbench/table-check';

  import Remarks from '../workbench/verdict/Remarks.svelte';

  let { session, open = $bindable() }: { session: Session; open?: string } = $props();

  const TABS = ['Working', 'Radios', 'Standards', 'Limits', 'Exemptions'];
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
</script>

<Tabs label="Details" tabs={checked ? [...TABS, TABLE_TAB] : TABS} bind:open>
  {#snippet children(tab)}
    {#await load() then { default: DetailsTab }}
      <DetailsTab {session} {tab} {checked} />
    {:catch}<NotLoaded what="The details" />{/await}
    <Remarks {session} />
  {/snippet}
</Tabs>
