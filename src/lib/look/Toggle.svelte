<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    options: Record<T, string>;
    value: T;
    onpick: (value: T) => void;
  }

  let { label, options, value, onpick }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.keys(options) as T[] as option (option)}
    <button aria-pressed={option === value} onclick={() => onpick(option)}>{options[option]}</button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    padding: 2px;
    border-radius: 8px;
    background: var(--sunken);
  }
  button {
    min-height: 26px;
    padding: 0 8px;
    border-color: transparent;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    font-size: 13px;
    white-space: nowrap;
  }
  button[aria-pressed='true'] {
    border-color: var(--edge);
    background: var(--surface);
    color: var(--ink);
  }
  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      border-color: Highlight;
    }
  }
</style>
