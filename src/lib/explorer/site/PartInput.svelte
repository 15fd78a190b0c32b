<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    value?: string;
    /** Each bare number takes this. */
    unit?: string;
    hint?: string;
    focused?: boolean;
    onedit: (text: string) => void;
    children?: Snippet;
  }

  let { label, value = '', unit, hint, focused, onedit, children }: Props = $props();
  const id = $props.id();

  /** What the box holds while it is being typed in, and what was made of that. */
  let typing = $state.raw<{ typed: string; sent: string }>();

  function oninput({ currentTarget: { value: typed } }: { currentTarget: HTMLInputElement }): void {
    const bare = unit && /^\s*[-−]?[\d.]+(\s*,\s+[-−]?[\d.]+)?\s*$/.test(typed);
    typing = { typed, sent: bare ? typed.trim().replace(/[\d.]+/g, `$& ${unit}`) : typed };
    onedit(typing.sent);
  }
</script>

<div class="entry">
  <label class="label" for={id}>{label}</label>
  <div class="row">
    <input
      {id}
      type="text"
      autocomplete="off"
      spellcheck="false"
      value={typing?.sent.trim() === value.trim() ? typing.typed : value}
      aria-describedby={hint && `${id}-hint`}
      {oninput}
      onblur={() => (typing = undefined)}
      {@attach (input) => void (focused && requestAnimationFrame(() => input.focus()))}
    />
    {@render children?.()}
  </div>
  {#if hint}<p class="hint" id="{id}-hint">{hint}</p>{/if}
</div>

<style>
  .row {
    flex-wrap: nowrap;
    gap: 4px;
  }
  input {
    min-width: 0;
  }
</style>
