<script lang="ts">
  import StateIcon from '../../look/StateIcon.svelte';
  import { getTheme } from '../../look/theme';
  import { optionStroke } from '../../look/tokens';
  import { changesIn } from '../../scenario/option-keys';
  import { writeFields } from '../../scenario/write';
  import { shareIn, STATE_WORDS } from '../../wording/markets';
  import { differences, optionName } from '../../wording/options';
  import type { Session } from '../session.svelte';
  import { optionFrom } from './option-edits';

  let { session }: { session: Session } = $props();
  const id = $props.id();
  const theme = getTheme();

  const { fields, editing, judgement, stale } = $derived(session);
  const options = $derived(fields.options ?? []);
  const names = $derived([
    'The scenario',
    ...options.map((option, index) => optionName(fields, option, index)),
  ]);
  const own = $derived(options[editing - 1]);

  const setOptions = (next: typeof options, run?: string): void =>
    session.change({ fields: { ...fields, options: next } }, run);

  /** The two change places, and every other option stays what it was. */
  function adopt(): void {
    const all = [judgement, ...judgement.options].map(({ scenario }) =>
      writeFields({ ...scenario, options: [] }),
    );
    const others = options.map(({ name }, index) => ({
      ...(name && index !== editing - 1 && { name }),
      ...optionFrom(all[editing], all[index === editing - 1 ? 0 : index + 1]),
    }));
    session.change({ fields: { ...all[editing], options: others }, editing: 0 });
  }
</script>

<div role="radiogroup" aria-label="What the inputs edit">
  {#each names as name, index (index)}
    {@const result = stale ? undefined : [judgement, ...judgement.options][index]}
    {@const pen = index
      ? optionStroke(theme.palette, index - 1)
      : { stroke: theme.palette.accent, dash: undefined }}
    <label class:selected={index === editing}>
      <input type="radio" name={id} checked={index === editing} onchange={() => (session.editing = index)} />
      <svg class="pen" viewBox="0 0 26 4" aria-hidden="true">
        <path d="M0 2h26" stroke={pen.stroke} stroke-width="3" stroke-dasharray={pen.dash} />
      </svg>
      <span class="name">
        {name}{#if options[index - 1]?.name}<small>{differences(fields, options[index - 1])}</small>{/if}
      </span>
      {#if result && result.state !== 'pending'}
        <b class={result.state}>{shareIn(result.deciding)}</b>
        <span class="icon {result.state}">
          <StateIcon state={result.state} /><span class="unseen">{STATE_WORDS[result.state]}</span>
        </span>
      {/if}
    </label>
  {/each}
</div>
{#if own}
  <div class="entry">
    <label class="label" for="{id}-name">Option name</label>
    <input
      id="{id}-name"
      type="text"
      value={own.name ?? ''}
      placeholder={names[editing]}
      oninput={(event) =>
        setOptions(options.with(editing - 1, { ...own, name: event.currentTarget.value }), 'option name')}
    />
  </div>
  <div class="row">
    <button disabled={stale || !changesIn(own).length} onclick={adopt}>Make it the scenario</button>
    <button onclick={() => (setOptions(options.toSpliced(editing - 1, 1)), (session.editing = 0))}>
      Remove option
    </button>
  </div>
{/if}
<p class="note">
  {#if own}The inputs now edit <b>{names[editing]}</b>. Markets and drags still change them all.{:else}The
    inputs edit the scenario, and each option where it does not differ.{/if}
</p>

<style>
  [role='radiogroup'] label {
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 1px 6px 1px 2px;
    border-radius: 8px;
    font-size: 14px;
    cursor: pointer;
  }
  .selected {
    background: var(--accentWash);
  }
  .pen {
    flex: none;
    width: 26px;
  }
  .name {
    flex: 1;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  small {
    display: block;
    color: var(--muted);
  }
  b {
    white-space: nowrap;
  }
  .icon {
    position: relative;
    display: grid;
    flex: none;
    width: 16px;
  }
  button {
    flex: auto;
    min-height: 28px;
    font-size: 13px;
  }
  .note {
    padding: 3px 8px;
    font-size: 12px;
  }
</style>
