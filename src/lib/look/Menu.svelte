<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A button that drops down a list of buttons, which close it, or of checkboxes. */
  interface Props {
    label: string;
    /** With this it stands among inputs, looks like a select, and shows what is chosen. */
    value?: string;
    /** Shown in a small round button, in place of the label. */
    mark?: string;
    disabled?: boolean;
    children: Snippet;
  }

  let { label, value, mark, disabled, children }: Props = $props();

  const EDGE_PX = 8;
  let open = $state(false);
  let opener: HTMLButtonElement;

  function close(): void {
    open = false;
    opener.focus();
  }

  function behave(list: HTMLElement): () => void {
    const menu = list.parentElement as HTMLElement;
    const listening = new AbortController();
    // It is above the page and fixed to the window, so that nothing clips it.
    list.showPopover?.();
    const place = (): void => {
      const { left, top, bottom } = opener.getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      const fits = bottom + list.offsetHeight + EDGE_PX < clientHeight || top < list.offsetHeight;
      const y = fits ? bottom + 4 : top - 4 - list.offsetHeight;
      list.style.left = `${Math.max(EDGE_PX, Math.min(left, clientWidth - EDGE_PX - list.offsetWidth))}px`;
      list.style.top = `${Math.max(EDGE_PX, Math.min(y, clientHeight - EDGE_PX - list.offsetHeight))}px`;
    };
    place();
    const growing = new ResizeObserver(place);
    growing.observe(list);
    listening.signal.onabort = () => growing.disconnect();
    for (const type of ['scroll', 'resize'])
      addEventListener(type, place, { capture: true, signal: listening.signal });
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, ({ target }) => (open &&= menu.contains(target as Node)), listening);
    // Later than the item's own handler, which Svelte runs at the root.
    addEventListener(
      'click',
      ({ target }) => (target as Element).closest('button')?.parentElement === list && close(),
      listening,
    );
    menu.addEventListener(
      'keydown',
      (event) => {
        if (event.key === 'Escape') return close();
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (!step) return;
        event.preventDefault();
        const items = [opener, ...list.querySelectorAll<HTMLElement>(':is(button, input):enabled')];
        items.at((items.indexOf(event.target as HTMLButtonElement) + step) % items.length)?.focus();
      },
      listening,
    );
    return () => listening.abort();
  }
</script>

<div class="menu">
  <button
    bind:this={opener}
    class:select={value}
    class:mark
    aria-label={mark ? label : value && `${label}: ${value}`}
    aria-expanded={open}
    {disabled}
    onclick={() => (open = !open)}
  >
    <span>{mark ?? value ?? label}</span>
    {#if !mark}<svg viewBox="0 0 10 6" aria-hidden="true"><path d="M1 1l4 4 4-4" /></svg>{/if}
  </button>
  {#if open}<div class="list card" popover="manual" role="group" aria-label={label} {@attach behave}>
      {@render children()}
    </div>{/if}
</div>

<style>
  .select {
    justify-content: space-between;
    width: 100%;
    padding-inline: 14px 6px;
    border-color: var(--edge);
    font-size: inherit;
    font-weight: inherit;
  }
  .menu .mark {
    width: 24px;
    min-height: 24px;
    padding: 0;
    border-radius: 50%;
    color: var(--muted);
    font-size: 13px;
    font-weight: 700;
    line-height: 1;
  }
  .select span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  svg {
    flex: none;
    width: 9px;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.6;
  }
  .list {
    position: fixed;
    z-index: 5;
    inset: auto;
    overflow-y: auto;
    max-height: calc(100dvh - 16px);
    margin: 0;
    color: var(--ink);
    display: grid;
    width: max-content;
    padding: 6px;
    box-shadow: 0 6px 24px rgb(0 0 0 / 22%);
  }
  .list > :global(button) {
    justify-content: start;
    padding-inline: 10px;
    border-color: transparent;
  }
  .list :global(label) {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px 10px;
    cursor: pointer;
  }
  .list :global(p) {
    padding: 6px 10px 2px;
  }
</style>
