<script lang="ts">
  import { untrack } from 'svelte';

  import Menu from '../../look/Menu.svelte';
  import { held } from '../../look/steady.svelte';
  import { getTheme } from '../../look/theme';
  import { radioColour } from '../../look/tokens';
  import { radioPlace } from '../../scenario/fields';
  import { placeRowOf } from '../../scenario/place-kinds';
  import type { RadioKey } from '../../scenario/scenario';
  import { listed } from '../../scenario/text';
  import { counted } from '../../wording/format';
  import { KEY_WORDS } from '../../wording/keys';
  import { addRadio, duplicateRadios, removeRadios, shareGroup, toggleTurns } from '../inputs/radio-edits';
  import { edited } from '../draft';
  import { isBare, unitFor } from '../inputs/typing';
  import type { Session } from '../session.svelte';
  import type { Cell, Content, Edit } from './cells';
  import { Cursor } from './cursor.svelte';
  import Grid from './Grid.svelte';
  import UnitQuestions from './UnitQuestions.svelte';
  import { contentIn, hasHeadings, writeCells } from './radio-cells';
  import { gridKeysOf, inputColumn, isInUse, resultColumns } from './radio-columns';

  let { session, onpick }: { session: Session; onpick?: (row: number, key?: RadioKey) => void } = $props();
  const theme = getTheme();

  let grid: Grid;
  /** What the last action has to say, until the radios change again. */
  let said = $state.raw<{ radios: unknown; text: string; refused?: boolean }>();
  /** A column stays once it has been shown, so that emptying it moves nothing. */
  const chosen = $state<Partial<Record<RadioKey, boolean>>>({});

  const { fields, stale, system } = $derived(session);
  const count = $derived(fields.radios.length);
  const room = $derived(placeRowOf(fields).mostRadios - count);
  const needed = $derived(
    gridKeysOf(fields).filter(
      (key) => isInUse(fields, key) || session.problems.some(({ field }) => field === key),
    ),
  );
  const keys = $derived(gridKeysOf(fields).filter((key) => needed.includes(key) || chosen[key]));
  $effect(() => needed.forEach((key) => (chosen[key] = true)));

  /** On a site, a radio's reach takes a search, which is too slow for every frame. */
  const waiting = $derived(session.busy && placeRowOf(fields).mounted);
  const judgement = held(
    () => session.judgement,
    () => waiting,
  );
  const results = $derived(resultColumns(judgement.current, system));
  const columns = $derived([...keys.map(inputColumn), ...results]);
  const problems = $derived(session.problems.filter(({ option }) => option === undefined));

  const cursor = new Cursor(() => ({ rows: count + 1, columns: columns.length }));
  const { top, bottom } = $derived(cursor.block);
  const picked = $derived(Math.max(0, Math.min(bottom, count - 1) - top + 1));

  const selected = $derived(session.selected);
  $effect(() => {
    const row = selected;
    untrack(() => cursor.active.row === row || cursor.select({ ...cursor.active, row }));
  });

  $effect(() => onpick?.(cursor.active.row, keys[cursor.active.column]));

  const CORE: RadioKey[] = ['frequency', 'power', 'gain'];

  /** Puts a figure in the active cell. Where that was still to be filled in, the next such one is then active. */
  export function send(text: string): void {
    const { row, column } = cursor.active;
    const next = contentOf(cursor.active).text ? 0 : CORE.indexOf(keys[column]) + 1;
    // A bare gain from a document is as likely a ratio, so it too is asked about.
    if (keys[column] === 'gain' && isBare(text)) {
      const { radios } = fields;
      session.setRadios(radios.toSpliced(row, 1, edited(radios[row] ?? {}, { gain: text })));
    } else onedit([{ row, column, text }], 'pasted');
    if (next)
      cursor.select({
        row: row + Math.floor(next / CORE.length),
        column: keys.indexOf(CORE[next % CORE.length]),
      });
    grid.focus();
  }

  /** Goes to the first cell that is at fault, or empty. */
  export function seekProblem(): void {
    const { radio: row, field } = problems[0] ?? {};
    if (row !== undefined) cursor.select({ row, column: Math.max(0, keys.indexOf(field as RadioKey)) });
  }

  function problemOf(row: number, key?: string): string | undefined {
    const found = problems.find(({ radio, field }) => radio === row && (!key || field === key));
    return found?.message.replace(`${radioPlace(row, fields.radios[row]?.name)}, `, '');
  }

  function contentOf({ row, column }: Cell): Content {
    const key = keys[column];
    if (key) return { ...contentIn(session, row, key), problem: problemOf(row, key) };
    const result = stale || waiting ? undefined : judgement.current.deciding.assessment.radios[row];
    return result ? results[column - keys.length].of(result) : { text: '' };
  }

  const total = (column: number): Content =>
    (!stale && !waiting && results[column - keys.length]?.total) || { text: column ? '' : 'Together' };

  function onedit(edits: Edit[], how: string): void {
    const last = edits.reduce((most, { column }) => Math.max(most, column), 0);
    const refusal =
      last >= keys.length
        ? `It is ${counted(last + 1 - keys.length, 'column')} too wide for the inputs. Show more under Columns, or use Paste table under File.`
        : how === 'pasted' && hasHeadings(keys, edits)
          ? 'It starts with headings. Paste figures with their units, or use Paste table under File.'
          : edits.some(({ row }) => row >= count + room) && `There is room for ${count + room} radios.`;
    const units = refusal ? [] : writeCells(session, keys, edits, how === 'pasted');
    const text = refusal
      ? `Nothing was changed. ${refusal}`
      : units.length && `Bare numbers were read as ${listed(units, 'and')}.`;
    said = text ? { radios: session.fields.radios, text, refused: Boolean(refusal) } : undefined;
  }

  function unitOf(typed: string): string {
    const { row, column } = cursor.active;
    return isBare(typed)
      ? unitFor(session, keys[column], typed, contentIn(session, row, keys[column]).text)
      : '';
  }

  /** Does something to the rows, and goes back to the grid. */
  const act = (action: () => void) => (): void => {
    action();
    cursor.select({ ...cursor.active, row: session.selected });
    grid.focus();
  };
  const remove = act(() => picked && removeRadios(session, top, picked));

  const message = $derived.by(() => {
    const { problem, note } = contentOf(cursor.active);
    if (said?.radios === fields.radios) return { text: said.text, bad: said.refused };
    const text = problem ?? problemOf(cursor.active.row) ?? session.problems[0]?.message;
    return { text: text ?? note ?? columns[cursor.active.column].help, bad: Boolean(text) };
  });
</script>

<div class="sheet">
  <div class="row">
    <button disabled={room < 1} onclick={act(() => addRadio(session))}>Add row</button>
    <button disabled={!picked || room < picked} onclick={act(() => duplicateRadios(session, top, picked))}>
      Duplicate {picked > 1 ? 'rows' : 'row'}
    </button>
    <button disabled={!picked} title="Ctrl+Delete" onclick={remove}>
      Delete {picked > 1 ? 'rows' : 'row'}
    </button>
    <button disabled={!bottom} title="Ctrl+D" onclick={() => (grid.fillDown(), grid.focus())}>
      Fill down
    </button>
    <button
      disabled={picked < 2}
      aria-pressed={shareGroup(fields.radios.slice(top, top + picked))}
      title="Select rows that are never on the air together, so that only the worst of them counts"
      onclick={() => (toggleTurns(session, top, picked), grid.focus())}
    >
      Take turns
    </button>
    <Menu label="Columns">
      {#each gridKeysOf(fields) as key (key)}
        <label>
          <input
            type="checkbox"
            disabled={needed.includes(key)}
            bind:checked={() => keys.includes(key), (shown) => (chosen[key] = shown)}
          />{KEY_WORDS[key].label}
        </label>
      {/each}
    </Menu>
    <p class={message.bad ? 'over' : 'hint'} aria-live="polite">{message.text}</p>
  </div>
  <UnitQuestions radios={fields.radios} {keys} onanswer={(edits) => act(() => onedit(edits, 'typed'))()} />
  <Grid
    bind:this={grid}
    label="Radios and their results"
    {columns}
    {count}
    {cursor}
    {contentOf}
    {problemOf}
    {total}
    {onedit}
    {unitOf}
    colourOf={(row) => radioColour(theme.palette, row)}
    onrow={(row) => (session.selected = row)}
    onremove={remove}
  />
</div>

<style>
  .sheet {
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
  }
  .row {
    gap: 4px;
    font-size: 13px;
  }
  .row :global(button) {
    min-height: 28px;
    padding-inline: 8px;
    font-size: 13px;
  }
  /* As high as two lines, so that the grid does not move under the pointer. */
  p {
    overflow-y: auto;
    flex: 1 1 280px;
    align-content: center;
    height: 2lh;
    padding-left: 6px;
    line-height: 1.2;
  }
</style>
