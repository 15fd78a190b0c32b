<script lang="ts">
  import type { Session } from '../workbench/session.svelte';

  let { session, inDialog = false }: { session: Session; inDialog?: boolean } = $props();

  /** Also in a text field, whose own undo knows nothing of sliders and drags. A dialog keeps its own. */
  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (session.busy || Boolean(document.querySelector('dialog[open]')) !== inDialog) return;
    if (event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) session.redo();
    else session.undo();
  }
</script>

<svelte:window {onkeydown} onfocusout={() => session.history.endRun()} />

{#snippet arrow(mirrored: boolean)}
  <svg viewBox="0 0 16 16" aria-hidden="true" class:mirrored>
    <path d="M5.5 2.5 2 6l3.5 3.5M2 6h8a4 4 0 0 1 0 8H7" />
  </svg>
{/snippet}

<button
  aria-label="Undo"
  title="Undo (Ctrl+Z)"
  disabled={!session.history.past.length}
  onclick={() => session.undo()}
>
  {@render arrow(false)}
</button>
<button
  aria-label="Redo"
  title="Redo (Ctrl+Shift+Z)"
  disabled={!session.history.future.length}
  onclick={() => session.redo()}
>
  {@render arrow(true)}
</button>

<style>
  svg {
    width: 16px;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .mirrored {
    transform: scaleX(-1);
  }
</style>
