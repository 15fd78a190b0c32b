<script lang="ts" generics="T extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly T[];
    /** None, while the panel is closed. Only the open tab is rendered, so the others do no work. */
    open?: T;
    children: Snippet<[T]>;
    /** Beside the open tab's Hide. */
    tools?: Snippet;
  }

  let { label, tabs, open = $bindable(), children, tools }: Props = $props();
  const id = $props.id();
  const buttons: HTMLButtonElement[] = $state([]);

  function onkeydown(event: KeyboardEvent, index: number): void {
    const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    open = tabs.at(next % tabs.length);
    buttons.at(next % tabs.length)?.focus();
  }

  function hide(): void {
    buttons[tabs.findIndex((tab) => tab === open)].focus();
    open = undefined;
  }
</script>

<div class="tabs card">
  <div class="bar">
    <div role="tablist" aria-label={label}>
      {#each tabs as tab, index (tab)}
        <button
          role="tab"
          id="{id}-{index}"
          aria-selected={tab === open}
          aria-controls={tab === open ? id : undefined}
          tabindex={tab === (open ?? tabs[0]) ? 0 : -1}
          bind:this={buttons[index]}
          onclick={() => (open = tab)}
          onkeydown={(event) => onkeydown(event, index)}
        >
          {tab}
        </button>
      {/each}
    </div>
    {#if open}<div class="row hide">{@render tools?.()}<button onclick={hide}>Hide</button></div>{/if}
  </div>
  {#if open}
    {#key open}
      <div {id} class="stack" role="tabpanel" tabindex="0" aria-labelledby="{id}-{tabs.indexOf(open)}">
        {@render children(open)}
      </div>
    {/key}
  {/if}
</div>

<style>
  .tabs {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    overflow: hidden;
  }
  .bar {
    display: flex;
    justify-content: space-between;
    padding-inline: 6px;
  }
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
  }
  button {
    min-height: 34px;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--muted);
    outline-offset: -3px;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--accent);
  }
  [aria-selected='true'] {
    text-decoration: underline 2px;
    text-underline-offset: 9px;
  }
  [role='tabpanel'] {
    container-type: var(--tab-container, normal);
    grid-auto-rows: max-content;
    overflow-y: auto;
    padding: 10px var(--pad);
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  @media (max-width: 520px) {
    [role='tablist'] {
      flex: 1;
      justify-content: space-between;
    }
    button {
      padding-inline: 4px;
      font-size: 13px;
    }
    .hide {
      display: none;
    }
  }
</style>
