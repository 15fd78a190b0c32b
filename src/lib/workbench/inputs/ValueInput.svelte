<script lang="ts">
  import type { Key } from '../../scenario/key-rows';
  import { KEY_WORDS } from '../../wording/keys';
  import type { Session } from '../session.svelte';
  import Range from './Range.svelte';
  import type { Slider } from './sliders';
  import { completed, isBare, noteTyped, shownText, unitFor } from './typing';

  interface Props {
    session: Session;
    key: Key;
    value: string;
    label?: string;
    hint?: string;
    quiet?: boolean;
    problem?: string;
    slider?: Slider;
    disabled?: boolean;
    placeholder?: string;
    onedit: (text: string) => void;
  }

  let {
    session,
    key,
    value,
    label = KEY_WORDS[key].label,
    hint = KEY_WORDS[key].help,
    quiet,
    problem,
    slider,
    disabled = false,
    placeholder,
    onedit,
  }: Props = $props();
  const id = $props.id();

  const text = $derived(shownText(session, key, value));
  /** The last keystroke: what the box holds, what was made of it, and the value whose unit a bare number takes. */
  let last = $state.raw<{ typed: string; sent: string; before: string; erased: boolean }>();
  const typing = $derived(last?.sent === value ? last : undefined);
  const unit = $derived(
    typing && isBare(typing.typed) ? unitFor(session, key, typing.typed, typing.before) : '',
  );

  /** Outlives a visit elsewhere while the box is empty or wrong. */
  let lastGood = '';

  /** What it held when the focus came, for Escape to bring back. */
  let entered = '';

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !typing) return;
    event.preventDefault();
    last = undefined;
    onedit(entered);
  }

  function oninput(event: Event & { currentTarget: HTMLInputElement }): void {
    const typed = event.currentTarget.value;
    // What is left of a value that is being erased is no choice of unit: "50 mm" passes through "50 m".
    const chosen = !problem && text && !(typing && (typing.erased || isBare(typing.typed)));
    if (chosen) lastGood = text;
    const sent = completed(session, key, typed, lastGood);
    last = {
      typed,
      sent,
      before: lastGood,
      erased: Boolean((event as Partial<InputEvent>).inputType?.startsWith('delete')),
    };
    onedit(sent);
    noteTyped(session, [[key, sent]]);
  }
</script>

<div class="entry">
  <label class="label" for={id} title={quiet ? hint : undefined}>{label}</label>
  <!-- Each input is a block in a block, so that a new value lays out nothing around it. -->
  <div>
    <div class="box">
      <input
        {id}
        type="text"
        value={typing?.typed ?? text}
        {disabled}
        {placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid={Boolean(problem)}
        aria-describedby="{id}-unit {id}-note"
        {oninput}
        {onkeydown}
        onfocus={() => (entered = value)}
        onblur={() => (last = undefined)}
      />
      <span id="{id}-unit">{unit}</span>
    </div>
  </div>
  {#if slider}
    <div class="track">
      <Range {label} {text} {slider} {onedit} onslide={(sliding) => session.hold('slide', sliding)} />
    </div>
  {/if}
  {#if problem}
    <p id="{id}-note" class="error" role="alert">{problem.charAt(0).toUpperCase() + problem.slice(1)}</p>
  {:else}
    <p id="{id}-note" class="hint" hidden={quiet}>{hint}</p>
  {/if}
</div>

<style>
  .box {
    position: relative;
    height: 32px;
    contain: size layout;
  }
  .track {
    grid-column: 1 / -1;
  }
  input {
    font-size: 16px;
  }
  span {
    position: absolute;
    top: 5px;
    right: 10px;
    color: var(--accent);
    font-weight: 600;
    pointer-events: none;
  }
</style>
