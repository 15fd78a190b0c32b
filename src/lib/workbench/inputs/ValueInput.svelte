<script lang="ts">
  import { untrack } from 'svelte';
  import type { Slider } from './sliders';

  interface Props {
    label: string;
    text: string;
    hint: string;
    quiet?: boolean;
    problem?: string;
    slider?: Slider;
    disabled?: boolean;
    /** For an empty field: the unit that a bare number takes, if one is safe to take. */
    firstUnit?: string;
    placeholder?: string;
    onedit: (text: string) => void;
    onslide?: (sliding: boolean) => void;
  }

  let {
    label,
    text,
    hint,
    quiet,
    problem,
    slider,
    disabled = false,
    firstUnit = '',
    placeholder,
    onedit,
    onslide,
  }: Props = $props();
  const id = $props.id();

  /** A bare number, as typed. The field shows the unit that it is taken in. */
  let bare = $state<string>();
  let lastUnit = '';
  const unit = $derived.by(
    () =>
      (problem ? lastUnit : (lastUnit = /[^\d\s.,][^\d]*(at .*)?$/.exec(text)?.[0].trim() ?? '')) ||
      firstUnit,
  );
  const completed = (number: string): string =>
    `${number.trim()} ${untrack(() => unit)}`.trim().replace(' %', '%');
  const showsUnit = $derived(Boolean(unit) && bare !== undefined && completed(bare) === text);

  function slide(): void {
    const ended = new AbortController();
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, () => ended.abort(), { capture: true, signal: ended.signal });
    ended.signal.onabort = () => onslide?.(false);
    onslide?.(true);
  }

  function typed(value: string): void {
    bare = /^[\d\s.,+−–~-]*\d[.,]?\s*$/.test(value) ? value : undefined;
    onedit(bare === undefined ? value : completed(bare));
  }
</script>

<div class="entry">
  <label class="label" for={id}>{label}</label>
  <!-- Each input is a block in a block, so that a new value lays out nothing around it. -->
  <div>
    <div class="box">
      <input
        {id}
        type="text"
        value={showsUnit ? bare : text}
        {disabled}
        {placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid={Boolean(problem)}
        aria-describedby="{id}-unit {id}-note"
        oninput={(event) => typed(event.currentTarget.value)}
        onblur={() => (bare = undefined)}
      />
      <span id="{id}-unit">{showsUnit ? unit : ''}</span>
    </div>
  </div>
  {#if slider}
    <div class="track">
      <input
        type="range"
        aria-label="{label} slider"
        aria-valuetext={text}
        max={slider.steps}
        value={slider.position}
        oninput={(event) => onedit(slider.textAt(event.currentTarget.valueAsNumber))}
        onpointerdown={slide}
      />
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
  input[type='range'] {
    display: block;
    contain: size layout;
  }
  input[type='text'] {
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
