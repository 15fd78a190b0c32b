<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    wide,
    onclose,
    children,
  }: { title: string; wide?: boolean; onclose: () => void; children: Snippet } = $props();
  let dialog: HTMLDialogElement;

  /** Focus starts on what is marked `data-first`, and goes back to the opener however the dialog ends. */
  function show(node: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    node.showModal();
    node.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => opener?.focus();
  }
</script>

<dialog class="card" class:wide aria-label={title} bind:this={dialog} {onclose} {@attach show}>
  <div class="stack padded">
    <div class="row spread">
      <h2>{title}</h2>
      <button onclick={() => dialog.close()}>Close</button>
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: min(1120px, 100vw - 16px);
    max-width: none;
    max-height: calc(100dvh - 24px);
    padding: 0;
    color: inherit;
    overscroll-behavior: contain;
  }
  .wide {
    width: min(1400px, 100vw - 16px);
    margin-top: 12px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 55%);
  }
  h2 {
    font-size: 20px;
  }
</style>
