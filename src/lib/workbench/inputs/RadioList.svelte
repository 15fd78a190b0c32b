<script lang="ts">
  import type { RadioResult } from '../../assessment/assess';
  import { getTheme } from '../../look/theme';
  import { radioColour } from '../../look/tokens';
  import { radioLabel } from '../../scenario/scenario';
  import { percent } from '../../wording/format';
  import { uncountedWhy } from '../../wording/sentences';
  import type { Session } from '../session.svelte';

  let { session }: { session: Session } = $props();
  const id = $props.id();
  const theme = getTheme();

  const PAGE = 12;
  const { selected } = $derived(session);
  const radios = $derived(session.fields.radios);
  const first = $derived(selected - (selected % PAGE));
  const page = $derived(radios.slice(first, first + PAGE));
  /** That of the option which the inputs are for. */
  const shown = $derived(
    session.judgement.options[session.editing - 1]?.deciding.assessment ?? session.assessment,
  );
  const results = $derived(session.stale ? undefined : shown.radios);
  /** Its share, in whole percent of the limit, or of the total where that is more. */
  const barOf = (result?: RadioResult): number =>
    result?.counted ? Math.ceil(100 * Math.min(1, result.ratio / Math.max(1, shown.ratio))) : 0;
</script>

<div role="radiogroup" aria-label="Radios">
  {#each page as radio, offset (offset)}
    {@const index = first + offset}
    {@const result = results?.[index]}
    <label class:selected={index === selected} style:--radio={radioColour(theme.palette, index)}>
      <input
        type="radio"
        name={id}
        checked={index === selected}
        onchange={() => (session.selected = index)}
      />
      <span class="name">{radioLabel(radio, index)}</span>
      {#if result}
        {#if !result.counted}<span class="hint" title={uncountedWhy(result)}>
            {result.radio.muted ? 'muted' : 'takes turns'}
          </span>{/if}
        <span class="share">
          <b class="readout" class:over={result.counted && result.over} class:idle={!result.counted}>
            {percent(result.ratio)}
          </b>
        </span>
      {/if}
      <span class="bar"><i style:scale="{barOf(result)}% 1"></i></span>
    </label>
  {/each}
</div>
{#if radios.length > PAGE}
  <div class="row spread">
    <button disabled={!first} onclick={() => (session.selected = first - PAGE)}>Previous</button>
    <span class="hint">{first + 1}–{first + page.length} of {radios.length}</span>
    <button disabled={first + PAGE >= radios.length} onclick={() => (session.selected = first + PAGE)}>
      Next
    </button>
  </div>
{/if}

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 8px 3px 4px;
    border: 1px solid transparent;
    border-radius: 8px;
    font-size: 14px;
    cursor: pointer;
  }
  .bar {
    position: absolute;
    inset: auto 8px 1px 32px;
    background: var(--grid);
  }
  /* It is scaled, since a new width would be laid out and painted in each frame of a drag. */
  i {
    display: block;
    height: 3px;
    background: var(--radio);
    transform-origin: left;
  }
  label:hover,
  .selected {
    background-color: var(--sunken);
  }
  .selected {
    border-color: var(--radio);
  }
  input {
    border: 5px solid transparent;
    border-radius: 50%;
    background: radial-gradient(closest-side, var(--surface) 68%, var(--radio) 74%) padding-box;
    appearance: none;
  }
  input:checked {
    background: var(--radio) padding-box;
  }
  .name {
    overflow: hidden;
    flex: 1;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  b {
    display: block;
    width: 66px;
    text-align: right;
  }
  .idle {
    color: var(--muted);
    font-weight: 400;
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
</style>
