<script lang="ts">
  import { flushSync } from 'svelte';
  import { cellsOf, filledDown, holds, pasted, span, stepped } from './cells';
  import type { Cell, Column, Content, Edit } from './cells';
  import { fromClipboard, toClipboard } from './clipboard';
  import type { Cursor } from './cursor.svelte';
  import './grid.css';

  /** A spreadsheet in the ARIA grid pattern. Only the rows in sight are drawn, and an empty one follows the last. */
  interface Props {
    label: string;
    columns: Column[];
    count: number;
    cursor: Cursor;
    contentOf: (cell: Cell) => Content;
    /** Stands in place of a row's results. */
    problemOf: (row: number) => string | undefined;
    colourOf: (row: number) => string;
    total?: (column: number) => Content;
    /** One action of the user's. */
    onedit: (edits: Edit[], how: 'typed' | 'pasted' | 'filled') => void;
    onrow: (row: number) => void;
    onremove: () => void;
    /** The unit that a bare number in the active cell takes. */
    unitOf: (typed: string) => string;
  }

  let {
    label,
    columns,
    count,
    cursor,
    contentOf,
    problemOf,
    colourOf,
    total,
    onedit,
    onrow,
    onremove,
    unitOf,
  }: Props = $props();
  const id = $props.id();

  const ROW_PX = 32;
  /** There the first result stays in sight, as in the style sheet. */
  const WIDE = '(min-width: 700px)';
  const SPARE_ROWS = 6;
  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let sweeping = false;
  /** Tab then leaves the grid. */
  let escaped = false;

  const { active, block, editing } = $derived(cursor);
  const inputs = $derived(columns.filter(({ editable }) => editable).length);
  const page = $derived(Math.max(1, Math.floor(height / ROW_PX) - 2));
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_PX) - SPARE_ROWS));
  const rows = $derived(
    [...new Set([...span(first, Math.min(count, first + page + 2 * SPARE_ROWS)), active.row])].sort(
      (a, b) => a - b,
    ),
  );
  const textOf = (cell: Cell): string => contentOf(cell).text;

  function reveal({ row, column }: Cell): void {
    const left = columns.slice(1, column).reduce((sum, { width }) => sum + width, 0);
    const held = column < inputs && matchMedia(WIDE).matches ? (columns[inputs]?.width ?? 0) : 0;
    const room = grid.clientWidth - columns[0].width - columns[column].width - held;
    if (column) grid.scrollLeft = Math.min(left, Math.max(grid.scrollLeft, left - room));
    grid.scrollTop = Math.min(
      row * ROW_PX,
      Math.max(grid.scrollTop, (row + (total ? 3 : 2)) * ROW_PX - grid.clientHeight),
    );
    scrollTop = grid.scrollTop;
  }

  /** At once, so that the next key finds it. */
  export function focus(): void {
    flushSync();
    reveal(cursor.end);
    grid
      .querySelector<HTMLElement>('.active input, .active:not(:has(input))')
      ?.focus({ preventScroll: true });
  }

  function commit(): void {
    const { editing, active } = cursor;
    cursor.editing = undefined;
    if (editing && editing.text !== textOf(active)) onedit([{ ...active, text: editing.text }], 'typed');
  }

  function go(to: Cell, extending = false): void {
    commit();
    cursor.select(extending ? active : to, to);
    if (active.row < count) onrow(active.row);
    focus();
  }

  function edit(typed?: string): void {
    if (active.column >= inputs) return;
    const { tabbedFrom } = cursor;
    cursor.select(active);
    cursor.tabbedFrom = tabbedFrom;
    cursor.editing = { text: typed ?? textOf(active), over: typed !== undefined };
    focus();
  }

  /** Along the inputs, and on to the next row. Nothing at either end, where Tab leaves. */
  function tab(back: boolean): boolean {
    const from = cursor.tabbedFrom ?? active.column;
    commit();
    const next = active.row * inputs + Math.min(active.column, back ? inputs : inputs - 1) + (back ? -1 : 1);
    if (next < 0 || next >= (count + 1) * inputs) return false;
    const { row } = active;
    go({ row: Math.floor(next / inputs), column: next % inputs });
    if (!back && active.row === row) cursor.tabbedFrom = from;
    return true;
  }

  export function fillDown(): void {
    const edits = filledDown({ ...block, right: Math.min(block.right, inputs - 1) }, textOf);
    if (edits.length) onedit(edits, 'filled');
  }

  function selectColumn(column: number): void {
    go({ row: 0, column });
    cursor.select(active, { row: count - 1, column });
  }

  function clear(): void {
    const cells = cellsOf({
      ...block,
      bottom: Math.min(block.bottom, count - 1),
      right: Math.min(block.right, inputs - 1),
    });
    onedit(
      cells.flat().map((cell) => ({ ...cell, text: '' })),
      'filled',
    );
  }

  /** Whether the key was the grid's. */
  function handled({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent): boolean {
    const far = ctrlKey || metaKey;
    const leaving = escaped && !editing;
    if (key !== 'Shift') escaped = key === 'Escape' && !editing;
    if (isComposing) return false;
    if (key === 'Tab') return !leaving && tab(shiftKey);
    const to = stepped(
      shiftKey ? cursor.end : active,
      { key, far },
      { rows: count + 1, columns: columns.length, page },
    );
    const run = (action: () => void): true => (action(), true);
    if (key === 'Enter' && (editing || cursor.tabbedFrom !== undefined))
      return run(() =>
        go({ row: active.row + (shiftKey ? -1 : 1), column: cursor.tabbedFrom ?? active.column }),
      );
    if (editing && (key === 'Escape' || (far && key === 'z')))
      return run(() => ((cursor.editing = undefined), focus()));
    if (editing) return Boolean(to && editing.over && key.startsWith('Arrow')) && run(() => go(to ?? active));
    if (to) return run(() => go(to, shiftKey));
    const shortcuts: Record<string, () => void> = far
      ? {
          a: () => cursor.select({ row: 0, column: 0 }, { row: count - 1, column: inputs - 1 }),
          d: fillDown,
          '-': onremove,
          Delete: onremove,
        }
      : {
          Enter: () => edit(),
          F2: () => edit(),
          Escape: () => cursor.select(active),
          Delete: clear,
          Backspace: clear,
        };
    if (key === ' ' && far) return run(() => selectColumn(active.column));
    if (key === ' ' && shiftKey)
      return run(
        () => (
          cursor.select({ row: block.top, column: 0 }, { row: block.bottom, column: inputs - 1 }),
          focus()
        ),
      );
    if (Object.hasOwn(shortcuts, key) && !altKey) return run(() => (shortcuts[key](), focus()));
    // AltGr comes as Ctrl and Alt together.
    return [...key].length === 1 && (!far || altKey) && run(() => edit(key));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!handled(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function cellAt({ clientX, clientY }: MouseEvent): Cell | undefined {
    const found = document.elementFromPoint(clientX, clientY)?.closest('[data-cell]');
    const [row, column] = found?.getAttribute('data-cell')?.split(' ').map(Number) ?? [];
    return row === undefined ? undefined : { row, column };
  }

  const isActive = ({ row, column }: Cell): boolean => row === active.row && column === active.column;

  function onpointerdown(event: PointerEvent): void {
    const target = event.target as Element;
    const cell = cellAt(event);
    const gripped = target.matches('.grip');
    sweeping =
      gripped ||
      (event.pointerType === 'mouse' && !event.button && Boolean(cell) && !target.matches('input'));
    if (gripped) grid.setPointerCapture(event.pointerId);
    else if (sweeping && cell) go(cell, event.shiftKey);
  }

  function onpointermove(event: PointerEvent): void {
    const cell = sweeping && event.buttons ? cellAt(event) : undefined;
    if (!cell) return;
    cursor.select(active, cell);
    reveal({ ...cell, row: cell.row + Math.sign(cell.row - active.row) });
  }

  /** A finger selects by a tap, so that it can scroll, and edits by a second one. */
  function onclick(event: MouseEvent): void {
    const cell = cellAt(event);
    const heading = (event.target as Element).closest('[data-column]');
    if (heading) return selectColumn(Number(heading.getAttribute('data-column')));
    if (sweeping || !cell || (event.target as Element).matches('input')) return;
    if (isActive(cell) && grid.contains(document.activeElement)) edit();
    else go(cell);
  }

  const hasFocus = (): boolean => grid.contains(document.activeElement);

  function oncopy(event: ClipboardEvent): void {
    if (!hasFocus() || editing) return;
    event.preventDefault();
    const cells = cellsOf({ ...block, bottom: Math.min(block.bottom, count - 1) });
    event.clipboardData?.setData('text/plain', toClipboard(cells.map((row) => row.map(textOf))));
    if (event.type === 'cut') clear();
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (!hasFocus() || !text || (editing && !/[\t\n]/.test(text.trim()))) return;
    event.preventDefault();
    cursor.editing = undefined;
    const edits = pasted(fromClipboard(text), block);
    onedit(edits, 'pasted');
    cursor.select(edits[0], edits.at(-1));
    focus();
  }
</script>

<svelte:document {oncopy} oncut={oncopy} {onpaste} />

<div
  class="grid"
  role="grid"
  tabindex="-1"
  aria-label={label}
  aria-multiselectable="true"
  aria-rowcount={count + (total ? 3 : 2)}
  aria-describedby="{id}-keys"
  style:--columns={columns.map(({ width }) => `${width}px`).join(' ')}
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = grid.scrollTop)}
  {onkeydown}
  {onpointerdown}
  {onpointermove}
  {onclick}
  onmousedown={(event) =>
    (event.target as Element).matches('[data-cell], [data-cell] span') && event.preventDefault()}
  ondblclick={(event) => sweeping && !editing && cellAt(event) && edit()}
>
  <div class="head" role="row" aria-rowindex="1">
    {#each columns as { key, label, help, editable }, column (key)}
      <div role="columnheader" data-column={column} class:result={!editable} title={help}>{label}</div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{(count + 1) * ROW_PX}px">
    {#each rows as row (row)}
      {@const problem = problemOf(row)}
      <div
        role="row"
        aria-rowindex={row + 2}
        style:top="{row * ROW_PX}px"
        style:--radio={row < count ? colourOf(row) : undefined}
      >
        {#each columns as { key, label, editable, choices }, column (key)}
          {@const cell = { row, column }}
          {@const content = contentOf(cell)}
          {@const here = isActive(cell)}
          {@const told = problem && column === inputs}
          <div
            role="gridcell"
            data-cell="{row} {column}"
            tabindex={here ? 0 : -1}
            aria-selected={holds(block, cell)}
            aria-readonly={!editable}
            aria-invalid={Boolean(content.problem)}
            title={content.problem ?? content.note ?? (told ? problem : undefined)}
            class:active={here}
            class:result={!editable}
            class:faint={content.note || !content.text}
            class:over={content.over || told}
            class:told
          >
            {#if here && cursor.editing}
              <input
                aria-label="{label}, row {row + 1}"
                list={choices && `${id}-choices`}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="next"
                bind:value={
                  () => cursor.editing?.text ?? '', (text) => cursor.editing && (cursor.editing.text = text)
                }
                onblur={({ relatedTarget }) =>
                  relatedTarget ? commit() : setTimeout(() => hasFocus() || commit())}
              />
              <i>{unitOf(cursor.editing.text)}</i>
            {:else}
              <span>{told ? problem : content.text || content.placeholder}</span>
            {/if}
            {#if !editing && row === cursor.end.row && column === cursor.end.column}<b class="grip"></b>{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
  {#if total}
    <div class="total" role="row" aria-rowindex={count + 3}>
      {#each columns as { key, editable }, column (key)}
        {@const { text, over } = total(column)}
        <div role={column ? 'gridcell' : 'rowheader'} class:result={!editable} class:over>
          <span>{text}</span>
        </div>
      {/each}
    </div>
  {/if}
</div>
<datalist id="{id}-choices">
  {#each columns[active.column].choices ?? [] as choice (choice)}<option value={choice}></option>{/each}
</datalist>
<p id="{id}-keys" hidden>Type over a cell, or press Enter to edit it. Press Escape and then Tab to leave.</p>
