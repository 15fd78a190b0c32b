<script lang="ts">
  import { held } from '../look/steady.svelte';
  import Allowed from '../workbench/details/Allowed.svelte';
  import Compare from '../workbench/details/Compare.svelte';
  import Exemptions from '../workbench/details/Exemptions.svelte';
  import Figures from '../workbench/details/Figures.svelte';
  import Findings from '../workbench/details/Findings.svelte';
  import LimitTable from '../workbench/details/LimitTable.svelte';

  import Standards from '../workbench/details/Standards.svelte';
  import Working from '../workbench/details/Working.svelte';
  import LimitsPanel from '../workbench/panels/LimitsPanel.svelte';
  import Notices from '../workbench/verdict/Notices.svelte';
  import type { Session } from '../workbench/session.svelte';
  import type { checkFor } from '../workbench/table-check';

  let { session, tab, checked }: { session: Session; tab: string; checked: ReturnType<typeof checkFor> } =
    $props();

  const { stale, system } = $derived(session);
  /** A site's details search its floor, which is too slow for every frame. */
  const waiting = $derived(
    session.judgement.state === 'pending' || (session.busy && Boolean(session.judgement.floor)),
  );
  const settled = held(
    () => session.judgement,
    () => waiting,
  );
  const judgement = $derived(settled.current);
  const { assessment } = $derived(judgement.deciding);
</script>

{#if tab === 'Limits'}
  <div class="limits">
    <LimitsPanel {session} assessment={session.judgement.rulings[0].assessment} />
    {#if !stale}<LimitTable assessment={session.judgement.rulings[0].assessment} />{/if}
  </div>
{:else if stale}
  <p class="note">There is no result until the inputs are complete and correct.</p>
{:else if waiting}
  <p class="note">These are worked out {session.busy ? 'when you let go' : 'once the floor is searched'}.</p>
{:else if tab === 'Working'}
  <Allowed {judgement} radio={session.shown} {system} />
  <Figures {session} {judgement} />
  <Working {assessment} {system} result={assessment.radios[session.shown]} />
{:else if tab === 'Compare'}
  {#if judgement.options.length}
    <Compare judgement={session.judgement} {system} />
    <h3>The scenario under each standard</h3>
  {/if}
  <Standards scenario={judgement.scenario} {system} />
{:else if tab === 'Exemptions'}
  {#each judgement.rulings as ruling (ruling.standard)}<Exemptions {ruling} most={20} />{/each}
{:else if checked}
  {#if checked.audit}<Findings audit={checked.audit} />{/if}
  <Notices notices={checked.notices} />
{/if}

<style>
  .limits {
    --figure-height: var(--limits-height, 300px);
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr));
    align-items: start;
    gap: 16px;
  }
</style>
