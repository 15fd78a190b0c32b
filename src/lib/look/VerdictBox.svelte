<script lang="ts">
  import type { Snippet } from 'svelte';
  import StateIcon from './StateIcon.svelte';

  const BOXES = { within: 'success', doubt: 'caution', over: 'error', pending: 'note' };

  let { state, children }: { state: keyof typeof BOXES; children: Snippet } = $props();
</script>

<div class="box {BOXES[state]}">
  <StateIcon {state} />
  <div>{@render children()}</div>
</div>

<style>
  .box {
    display: grid;
    grid-template-columns: 22px minmax(0, 1fr);
    align-items: start;
    gap: 10px;
    white-space: normal;
  }
</style>
