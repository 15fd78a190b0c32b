<script lang="ts">
  import type { Snippet } from 'svelte';

  import type { Session } from '../session.svelte';

  let {
    session,
    tall,
    tools,
    corner,
    children,
  }: { session: Session; tall?: boolean; tools: Snippet; corner?: Snippet; children: Snippet } = $props();
  const { stale, unfilled } = $derived(session);
</script>

<div class="panel card">
  <div class="tools">
    <div class="row spread">{@render tools()}</div>
    {@render corner?.()}
  </div>
  <div class="figure" class:tall>
    <div class="live" class:unfilled inert={stale}>{@render children()}</div>
    {#if stale}<p class="note">{unfilled ? 'Waiting for the radio’s figures' : 'Out of date'}</p>{/if}
  </div>
</div>

<style>
  .panel {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    overflow: hidden;
  }
  .tools {
    display: var(--tools, flex);
    align-items: center;
    gap: 4px;
    min-height: 40px;
    padding: 4px 8px;
  }
  .spread {
    container: tools / inline-size;
    flex: 1;
    gap: 4px 6px;
    min-width: 0;
  }
  .figure {
    position: relative;
    grid-row: 2;
    min-height: var(--figure-height);
  }
  .tall {
    min-height: calc(1.5 * var(--figure-height));
  }
  .live {
    position: absolute;
    inset: 0;
  }
  [inert] {
    filter: grayscale(1);
    opacity: 0.3;
  }
  .unfilled {
    visibility: hidden;
  }
  p {
    white-space: nowrap;
    position: absolute;
    top: 45%;
    left: 50%;
    font-weight: 600;
    transform: translateX(-50%);
  }
</style>
