<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    summary,

    children,
  }: { title: string; summary: string; children: Snippet } = $props();
  let open = $state(false);
</script>

<!-- A closed fold holds nothing, so it costs nothing during a drag. -->
<details class="card" bind:open>
  <summary>
    <h2>{title}</h2>
    <span class="hint">{summary}</span>
  </summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  details {
    contain: content;
  }
  summary {
    outline-offset: -2px;
    padding: 12px var(--pad);
    border-radius: var(--radius);
    cursor: pointer;
  }
  summary::marker {
    color: var(--accent);
  }
  h2 {
    display: inline;
    margin: 0 8px 0 4px;
    font-size: 15px;
  }
  div {
    gap: var(--pad);
    padding: 4px var(--pad) var(--pad);
  }
  @media (max-width: 600px) {
    span {
      display: block;
      margin-left: 20px;
    }
  }
</style>
