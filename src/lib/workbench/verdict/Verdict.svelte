<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import StateIcon from '../../look/StateIcon.svelte';
  import { isMuted } from '../../scenario/scenario';
  import { listed } from '../../scenario/text';
  import { verdictOf, type Verdict } from '../../wording/verdict';
  import { examplesIn } from '../draft';
  import type { Session } from '../session.svelte';
  import Figured from './Figured.svelte';

  interface Props {
    session: Session;
    /** Only someone who can edit the scenario may set a table's unread figures aside. */
    editable?: boolean;
    /** Where room is short, it leaves out what the picture and the notes also say. */
    brief?: boolean;
    /** Over a page that scrolls, it is brief too. */
    pinned?: boolean;
    /** Follows its own caveats. */
    remark?: string;
    corner?: Snippet;
  }

  let { session, editable = false, brief = false, pinned = false, remark, corner }: Props = $props();
  const id = $props.id();

  const { judgement, stale, system } = $derived(session);
  const shown = $derived(stale ? 'stale' : judgement.state);
  const verdict = $derived(stale ? noVerdict() : verdictOf(judgement, system));
  const { headline, detail, rules, keep, person } = $derived(verdict);
  const offered = $derived(
    !stale && session.fields.radios.some((radio) => !isMuted(radio) && examplesIn(radio).length),
  );
  const caveats = $derived([
    ...verdict.caveats,
    ...(!stale && judgement.options.length ? ['This is for the scenario, not its options.'] : []),
    ...(offered ? ['It rests on example figures.'] : []),
    ...(stale || !remark ? [] : [remark]),
  ]);
  /** Where part of a floor is over, the plan shows which part. */
  const folded = $derived(brief && person && shown === 'over');
  const more = $derived([...(folded ? [keep] : []), ...verdict.reasons, ...verdict.markets]);
  const usual = $derived(judgement.markets.length === 1 && judgement.scenario.environment === 'uncontrolled');
  let open = $state(false);

  function noVerdict(): Omit<Verdict, 'state'> {
    const wanted = new Set(session.problems.map(({ field }) => (field === 'muted' ? 'muting' : field)));
    return {
      headline: 'No verdict',
      detail: session.unfilled ? 'Not yet.' : 'The last result is out of date.',
      keep: `${session.unfilled ? 'Fill in' : 'Correct'} the ${listed([...wanted], 'and')}.`,
      rules: '',
      caveats: [],
      reasons: [],
      markets: [],
    };
  }

  /** A line that comes or goes must not move what is being dragged, nor the page under a pinned verdict. */
  let box = $state.raw<DOMRectReadOnly>();
  const holding = $derived(session.busy || pinned || shown === 'pending');
  const heldHeight = $derived(holding ? untrack(() => box && `${box.height}px`) : undefined);

  let announced: string | undefined;
  const turn = $derived(shown === 'pending' ? undefined : `${shown} ${person?.state}`);
  /** Empty at first, so that only a turn of the verdict, or of the person's own state, is spoken. */
  const announcement = $derived.by(() => {
    if (!turn) return '';
    const last = announced;
    announced = turn;
    return last && last !== turn
      ? untrack(() => ['Now:', `${headline}.`, person?.text, ...caveats].join(' '))
      : '';
  });
</script>

<div class="place" style:height={heldHeight} bind:contentRect={box}>
  <div class="inner" style:height={heldHeight} style:contain={heldHeight && 'size layout'}>
    <div class="verdict card {shown}" class:brief={brief || pinned} class:pinned class:whole={person}>
      <div class="main" role="status" aria-live="off" data-state={shown}>
        <StateIcon state={shown} />
        <div>
          <p class="head">
            <b>{headline}</b><span class="detail"><Figured text={stale ? ` ${detail}` : detail} /></span>
            {#if shown === 'pending' && !session.busy}<progress aria-label="Search"></progress>{/if}
            <span class="rules" class:usual>{rules}</span>
          </p>
          {#snippet why()}
            {#if more.length}
              <button class="why" aria-expanded={open} aria-controls={id} onclick={() => (open = !open)}>
                {shown === 'doubt' ? 'Why?' : 'Details'}
              </button>
            {/if}
          {/snippet}
          <p hidden={folded}>
            <Figured text={keep} />
            {#if !person && !caveats.length}{@render why()}{/if}
          </p>
          {#if person || caveats.length}
            <p>
              {#if person}<span class="person {person.state}">
                  <StateIcon state={person.state} /><Figured text={person.text} />
                </span>{/if}
              <strong>{caveats.join(' ')}</strong>
              {@render why()}
            </p>
          {/if}
          <div {id} class="more" hidden={!open || !more.length}>
            {#each more as sentence, index (index)}<p>{sentence}</p>{/each}
          </div>
        </div>
      </div>
      {#if corner}<div class="corner">{@render corner()}</div>{/if}
      {#if editable && !stale && judgement.scenario.unread}
        <p class="unread">
          <button onclick={() => session.set({ unread: undefined })}>Set aside the unread figures</button>
        </p>
      {/if}
      <p class="unseen" aria-live="polite">{announcement}</p>
    </div>
  </div>
</div>

<style>
  .place {
    position: relative;
    z-index: 2;
    container-type: inline-size;
  }
  /* At a held height, a change of words lays out nothing around it. That is not so for an item of a grid. */
  .inner {
    height: 100%;
  }
  .verdict {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    min-height: 100%;
    padding: 8px var(--pad);
    background: var(--sunken);
    font-size: 15px;
    line-height: 1.35;
    pointer-events: auto;
  }
  .corner {
    grid-area: 1 / 2;
    align-self: center;
    margin: 0 -6px 0 8px;
  }
  .main {
    display: grid;
    grid-template-columns: 38px minmax(0, 1fr);
    align-items: center;
    gap: 0 12px;
  }
  .verdict.within {
    background: var(--withinWash);
  }
  .verdict.doubt {
    background: var(--doubtWash);
  }
  .verdict.over {
    background: var(--overWash);
  }
  progress {
    width: 5em;
  }
  .main p {
    overflow-wrap: anywhere;
  }
  .main p:not(.head),
  .person.within {
    color: var(--ink);
  }
  b,
  .whole .detail {
    font-size: 24px;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.015em;
  }
  :not(.whole) > .main .detail,
  .rules {
    color: var(--muted);
  }
  .rules {
    float: right;
    margin: 8px 0 0 12px;
    font-size: 14px;
  }
  strong,
  .person {
    font-weight: 600;
  }
  .verdict.doubt strong {
    color: var(--doubt);
  }
  .person :global(svg) {
    display: inline;
    width: 1.05em;
    margin-right: 0.3em;
    vertical-align: -0.17em;
  }
  .why {
    min-height: 24px;
    margin-block: -3px;
    padding: 0 4px;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: inherit;
    text-decoration: underline;
  }
  .more {
    overflow-y: auto;
    max-height: 40vh;
    font-size: 0.93em;
  }
  .unread {
    grid-column: 1;
  }
  .more p,
  .unread {
    margin-top: 4px;
  }
  @container (max-width: 860px) {
    .verdict {
      padding: 6px 10px;
      font-size: 13px;
    }
    .main {
      grid-template-columns: 28px minmax(0, 1fr);
      gap: 0 10px;
    }
    b,
    .whole .detail {
      font-size: 19px;
    }
    .rules {
      margin-top: 4px;
      font-size: 13px;
    }
  }
  @container (max-width: 640px) {
    .main {
      --second-system: none;
      grid-template-columns: 22px minmax(0, 1fr);
      gap: 0 8px;
    }
    b {
      font-size: 16px;
    }
    .whole .detail {
      font-size: inherit;
    }
    .rules {
      float: none;
      display: block;
      margin: 0;
    }
    .brief .usual {
      display: none;
    }
  }
  .pinned {
    min-height: 0;
    box-shadow: 0 2px 10px rgb(0 0 0 / 25%);
  }
  .pinned .unread {
    display: none;
  }
</style>
