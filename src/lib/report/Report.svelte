<script lang="ts">
  import { saveScenario } from '../look/download';
  import Searching from '../look/Searching.svelte';
  import { sliced } from '../look/sliced.svelte';
  import type { Display } from '../scenario/display';

  import { readParticular } from '../scenario/fields';
  import { MAX_LINK_LENGTH, writeLink } from '../scenario/link';
  import type { Particular, Scenario } from '../scenario/scenario';
  import { checkFor } from '../workbench/table-check';
  import { untrack } from 'svelte';
  import { findingsOf } from './description/describe';
  import { reportOf } from './description/report';
  import Contents from './page/Contents.svelte';
  import Sheet from './page/Sheet.svelte';
  import { saveWordFile } from './word/save';

  interface Props {
    opened: { scenario: Scenario; display: Display };
    /** The explorer's address. */
    home: string;
    /** Called with the link of the report as it now stands. */
    onlink: (link: string) => void;
  }

  let { opened, home, onlink }: Props = $props();

  // What is typed is held apart, so that a keystroke calculates nothing.
  let assessed = $state.raw(untrack(() => opened.scenario));
  let display = $state.raw(untrack(() => opened.display));
  let typed = $state.raw<Partial<Record<Particular, string>>>({});
  let word = $state<'working' | 'failed'>();

  const scenario = $derived({ ...assessed, ...typed });
  const findings = sliced(() => findingsOf(assessed, display, checkFor(assessed)));
  const report = $derived(findings.current && reportOf(findings.current, scenario, display, home));
  const link = $derived(writeLink(scenario, display));
  const fits = $derived(link.length <= MAX_LINK_LENGTH);

  $effect(() => {
    if (fits) onlink(link);
  });

  async function saveForWord(): Promise<void> {
    if (!report) return;
    word = 'working';
    try {
      await saveWordFile(report, scenario);
      word = undefined;
    } catch {
      word = 'failed';
    }
  }
</script>

<div class="stack">
  <div class="row">
    <a class="button" href={home + link}>Back to the explorer</a>
    <button onclick={() => saveScenario(scenario)}>Save scenario</button>
    <button
      disabled={!report}
      aria-disabled={word === 'working'}
      onclick={() => word === 'working' || saveForWord()}
    >
      Download for Word
    </button>
    <button class="primary" disabled={!report} onclick={() => print()}>Print or save as PDF</button>
  </div>
  {#if word === 'failed'}<p class="error" role="alert">
      The Word file could not be made. Check the connection, and reload the page.
    </p>{/if}
  {#if !fits}<p class="error" role="alert">
      This text is too long for a link, so a reload would lose it. Shorten it, or save the scenario.
    </p>{/if}
  <Contents bind:scenario={assessed} bind:display />
</div>
{#if report}
  <Sheet {report} onedit={(key, text) => (typed = { ...typed, [key]: readParticular(key, text) })} />
{:else}
  <div class="wait"><Searching /></div>
{/if}

<style>
  .stack,
  .wait {
    width: min(100%, 840px);
    margin: auto;
  }
  a {
    margin-right: auto;
  }
  @media print {
    .stack {
      display: none;
    }
  }
</style>
