<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Display } from '../../scenario/display';
  import { readFields } from '../../scenario/fields';
  import { InputError } from '../../scenario/input-error';
  import { attempt } from '../../scenario/refusal';
  import type { Scenario, Settings } from '../../scenario/scenario';
  import { originOf } from '../../tables/reader/origin';
  import type { Proposal } from '../../tables/reader/proposal';
  import { counted } from '../../wording/format';
  import Findings from '../../workbench/details/Findings.svelte';
  import RadioGrid from '../../workbench/grid/RadioGrid.svelte';
  import Input from '../../workbench/inputs/Input.svelte';
  import { keepCheck, radiosKey } from '../../workbench/table-check';
  import Headline from '../../workbench/verdict/Headline.svelte';
  import Notices from '../../workbench/verdict/Notices.svelte';
  import UndoRedo from '../UndoRedo.svelte';
  import { Review } from './review.svelte';
  import SourceText from './SourceText.svelte';
  import { canJoin, joined } from './taking';

  /** The text's figures beside the grid of its radios. It is made anew for each proposal. */
  interface Props {
    text: string;
    proposal?: Proposal;
    settings: Settings;
    display: Display;
    hidden: string[];
    /** What the table can be added to. */
    onScreen?: Scenario;
    onuse: (scenario: Scenario) => void;
  }

  let { text, proposal, settings, display, hidden, onScreen, onuse }: Props = $props();

  const RULES = ['distance', 'standard', 'environment', 'reflection'] as const;
  const MOST_FAULTS = 5;
  const PAUSE_MS = 120;
  const review = untrack(() => new Review(proposal, settings, display, hidden));
  const { session } = review;
  let grid: RadioGrid;
  let source = $state.raw<[number, number]>();
  let origin = $state<number>();

  const { stale, scenario } = $derived(session);
  const { checked, faults } = $derived(review);
  const whole = $derived(
    !stale && onScreen && canJoin(onScreen, scenario)
      ? attempt(() => readFields(joined(onScreen, scenario)))
      : undefined,
  );

  onMount(() => grid.seekProblem());

  // It reads the text again, so it waits until the cursor rests.
  $effect(() => {
    const cell = source;
    origin = undefined;
    const timer = setTimeout(() => (origin = cell && originOf(text, ...cell)), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  function use(taken: Scenario): void {
    if (checked) keepCheck({ ...checked, radios: radiosKey(taken) });
    onuse(taken);
  }
</script>

<div class="figures"><SourceText {text} {origin} onsend={(value) => grid.send(value)} /></div>
<div class="stack radios">
  <RadioGrid bind:this={grid} {session} onpick={(row, key) => (source = review.sourceOf(row, key))} />
  {#if faults.length}
    <p class="error" role="alert">
      {faults
        .slice(0, MOST_FAULTS)
        .map(({ message }) => message)
        .join('\n')}
    </p>
  {/if}
  <div class="rules">
    {#each RULES as key (key)}<Input {session} {key} quiet />{/each}
  </div>
  {#if stale}
    <p class="note">There is no result until the marked cells are complete and correct.</p>
  {:else}
    <Headline judgement={session.judgement} system={session.system} />
    {#if review.unread.guessed.length}
      <p class="note"><b>Check these in the grid.</b> {review.unread.guessed.join('; ')}.</p>
    {/if}
  {/if}
  <div class="row">
    <button class="primary" disabled={stale} onclick={() => use(scenario)}>Use this table</button>
    {#if whole && !(whole instanceof InputError)}
      <button onclick={() => use(whole)}>
        Add to the {counted(onScreen?.radios.length ?? 0, 'radio')} on screen
      </button>
    {/if}
    {#if !stale && scenario.unread}
      <button onclick={() => (review.setAside = true)}>Set aside the unread figures</button>
    {/if}
    <UndoRedo {session} inDialog />
    {#if session.fields.radios.length > 1}<p class="hint">
        Rows add, unless you select them and press Take turns.
      </p>{/if}
  </div>
  {#if checked?.audit}<Findings audit={checked.audit} />{/if}
  {#if checked}<Notices notices={checked.notices} />{/if}
</div>

<style>
  .figures {
    grid-area: figures;
  }
  .radios {
    --grid-height: 38dvh;
    grid-area: radios;
    gap: 8px;
  }
  .rules {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 290px), 1fr));
    gap: 4px 24px;
  }
  .rules :global(.track) {
    display: none;
  }
</style>
