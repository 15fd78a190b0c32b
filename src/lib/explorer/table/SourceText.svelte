<script lang="ts">
  import { figuresOf } from '../../tables/reader/origin';

  /** The text with each figure as a button. `origin` is where the picked cell's figure stands in it. */
  let { text, origin, onsend }: { text: string; origin?: number; onsend: (value: string) => void } = $props();

  const MOST_CHARACTERS = 6000;
  const start = $derived(
    origin === undefined || origin < MOST_CHARACTERS - 50 ? 0 : text.lastIndexOf('\n', origin - 500) + 1,
  );
  const shown = $derived(text.slice(start, start + MOST_CHARACTERS));
  /** Sentences wrap, and rows do not. */
  const prose = $derived(!/\t| {3}|\d,\d.*,/.test(shown) && /^.{80}/m.test(shown));
  const figures = $derived(figuresOf(shown));
  let sent = $state<number[]>([]);

  function reveal(figure: HTMLElement): void {
    const box = figure.parentElement as HTMLElement;
    box.scrollTo(figure.offsetLeft - box.clientWidth / 2, figure.offsetTop - box.clientHeight / 2);
  }
</script>

<div>
  <p class="label">Press a figure to put it in the picked cell</p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="text" class:prose role="group" aria-label="The figures of the text" tabindex="0">
    {#each figures as { from, to, value }, index (start + from)}
      {@const picked = origin !== undefined && origin >= start + from && origin < start + to}
      <span>{shown.slice(figures[index - 1]?.to ?? 0, from)}</span><button
        class:sent={sent.includes(start + from)}
        aria-label={value}
        aria-current={picked}
        onclick={() => (sent.push(start + from), onsend(value))}
        {@attach picked && reveal}
      >
        {shown.slice(from, to)}
      </button>
    {/each}<span>{shown.slice(figures.at(-1)?.to ?? 0)}{text.length > start + shown.length ? '…' : ''}</span>
  </div>
</div>

<style>
  .text {
    position: relative;
    overflow: auto;
    max-height: min(42dvh, 380px);
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: 8px;
    font:
      13px/1.9 ui-monospace,
      'DejaVu Sans Mono',
      monospace;
    white-space: nowrap;
  }
  span {
    white-space: pre;
    tab-size: 12;
  }
  .prose,
  .prose span {
    white-space: pre-wrap;
  }
  button {
    min-height: 0;
    padding: 0 1px;
    border-color: transparent;
    border-radius: 4px;
    background: var(--sunken);
    font: inherit;
    line-height: 1.6;
  }
  .sent {
    background: var(--accentWash);
    text-decoration: underline;
  }
  [aria-current='true'] {
    background: var(--accent);
    color: var(--onAccent);
  }
</style>
