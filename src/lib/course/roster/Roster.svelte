<script lang="ts">
  import { downloadAs } from '../../look/download';
  import Scroller from '../../look/Scroller.svelte';
  import { decode } from '../../scenario/decode';
  import { InputError } from '../../scenario/input-error';
  import { attempt } from '../../scenario/refusal';
  import { MAX_FILE_BYTES } from '../../scenario/scenario';
  import { quote } from '../../scenario/text';
  import { toCsv } from '../../tables/csv';
  import { counted } from '../../wording/format';
  import { today } from '../../wording/today';
  import { keep, readKept } from '../../workbench/tab-storage';
  import { readMonths } from '../player/course-link';
  import { isPass, type Pass } from '../player/record/pass';
  import { readResults } from '../player/record/result';
  import { COLUMNS, keyOf, rowsOf, sheetOf } from './rows';

  const id = $props.id();

  const KEY = 'mpe-explorer:roster';
  const stored = (): Pass[] => {
    const kept = readKept<Pass[]>(KEY, 'localStorage');
    return Array.isArray(kept) ? kept.filter((pass) => pass && isPass(pass)) : [];
  };
  let passes = $state.raw(stored());
  let unsaved = $state(false);
  let pasted = $state('');
  let monthsText = $state('');
  let faults = $state.raw<string[]>([]);
  let outcome = $state('');
  let removed = $state.raw<Pass[]>([]);

  const months = $derived(attempt(() => readMonths(monthsText)));
  const rows = $derived(rowsOf(passes, today(), months instanceof InputError ? undefined : months));
  const columns = $derived(Object.entries(COLUMNS).filter(([, cell]) => rows.some(cell)));

  function save(all: Pass[]): void {
    passes = [...new Map(all.map((pass) => [JSON.stringify(pass), pass])).values()];
    unsaved = !keep(KEY, passes, 'localStorage');
  }

  /** Each is a text, if one could be read, under the name of where it came from. */
  function take(sources: [name: string, text?: string][]): void {
    const read = sources.map(([name, text]) => {
      const found = readResults(text ?? '');
      const causes = found.damaged.map(
        ({ near, cause }) => `${near ? `the result of ${quote(near)}` : 'a result'} is left out: ${cause}.`,
      );
      if (text === undefined) causes.push('it is not a small text file, as a saved result is.');
      else if (!found.passes.length && !causes.length) causes.push('it holds no result.');
      return { ...found, faults: causes.map((cause) => `${name}: ${cause}`) };
    });
    const [before, found] = [passes.length, read.flatMap((one) => one.passes)];
    save([...passes, ...found]);
    const repeats = found.length - (passes.length - before);
    outcome = `${counted(found.length, 'result')} read${repeats ? `, of which ${repeats} already here` : ''}.`;
    faults = read.flatMap((one) => one.faults);
  }

  async function open(files: Iterable<File>): Promise<void> {
    const textOf = async (file: File): Promise<string | undefined> => {
      const bytes = file.size > MAX_FILE_BYTES ? undefined : await file.arrayBuffer().catch(() => undefined);
      const text = bytes && attempt(() => decode(new Uint8Array(bytes)));
      return typeof text === 'string' ? text : undefined;
    };
    take(
      await Promise.all(
        [...files].map(async (file): Promise<[string, string?]> => [quote(file.name), await textOf(file)]),
      ),
    );
  }

  function add(text: string): void {
    take([['The pasted text', text]]);
    pasted = faults.length ? text : '';
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    add(event.clipboardData?.getData('text') ?? '');
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const { files = [] } = event.dataTransfer ?? {};
    if (files.length) void open(files);
    else add(event.dataTransfer?.getData('text') ?? '');
  }

  function remove(key: string): void {
    removed = passes.filter((pass) => keyOf(pass) === key);
    save(passes.filter((pass) => !removed.includes(pass)));
  }

  function putBack(): void {
    save([...passes, ...removed]);
    removed = [];
  }
</script>

<svelte:window
  {onpaste}
  {ondrop}
  ondragover={(event) => event.preventDefault()}
  onstorage={({ key }) => key === KEY && (passes = stored())}
/>

<h1>Training roster</h1>
<p>
  Each learner saves or copies a result from their record. Drop or paste any number of them here. They stay in
  this browser.
</p>
<div class="card padded stack">
  <label class="label" for="{id}-text">Results</label>
  <textarea
    id="{id}-text"
    rows="3"
    placeholder="Paste results, or whole messages that hold them"
    bind:value={pasted}></textarea>
  <div class="row">
    <button class="primary" disabled={!pasted.trim()} onclick={() => add(pasted)}>Add</button>
    <label class="button">
      Open files
      <input
        class="unseen"
        type="file"
        multiple
        onchange={async ({ currentTarget }) => {
          await open(currentTarget.files ?? []);
          currentTarget.value = '';
        }}
      />
    </label>
    <p class="hint" aria-live="polite">{outcome}</p>
  </div>
  {#if faults.length}<p class="error" role="alert">{faults.join('\n')}</p>{/if}
  <p class="hint">
    A result’s checksum guards against mistakes, and not against cheating: anyone who tries can make one up.
  </p>
</div>
{#if unsaved}<p class="caution" role="alert">
    This browser cannot keep the roster. Download it before you leave.
  </p>{/if}
{#if removed.length}
  <p class="row">{quote(removed[0].name)} is removed. <button onclick={putBack}>Put back</button></p>
{/if}
{#if rows.length}
  <div class="row spread">
    <h2>
      {[...new Set(rows.map(({ status }) => status))]
        .map((wanted) => `${wanted}: ${rows.filter(({ status }) => status === wanted).length}`)
        .join(' · ')}
    </h2>
    <div class="row">
      <label class="label" for="{id}-months">Due after at most, in months</label>
      <input
        id="{id}-months"
        type="text"
        inputmode="numeric"
        bind:value={monthsText}
        aria-invalid={months instanceof InputError}
      />
      <button onclick={() => downloadAs(`roster-${today()}.csv`, toCsv(sheetOf(rows)))}>Download CSV</button>
    </div>
  </div>
  {#if months instanceof InputError}<p class="error" role="alert">{months.message}</p>{/if}
  <div class="card padded">
    <Scroller label="Roster">
      <table>
        <thead>
          <tr>
            {#each columns as [heading] (heading)}<th scope="col">{heading}</th>{/each}
            <td></td>
          </tr>
        </thead>
        <tbody>
          {#each rows as row (row.key)}
            <tr>
              {#each columns as [heading, cell] (heading)}
                <td
                  class={heading !== 'Status'
                    ? ''
                    : [
                        'status',
                        { 'Check the date': 'over', Due: 'over', 'Due soon': 'doubt', Passed: 'within' }[
                          row.status
                        ],
                      ]}
                  class:free={/^(Name|Course|Employer|Scenario|Note)$/.test(heading)}
                >
                  {cell(row)}
                </td>
              {/each}
              <td>
                <button aria-label="Remove {row.pass.name}" onclick={() => remove(row.key)}>Remove</button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  </div>
{/if}

<style>
  input[type='text'] {
    width: 64px;
  }
  label.button:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  th,
  td {
    text-align: left;
    white-space: nowrap;
  }
  .free {
    min-width: 105px;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .status {
    font-weight: 600;
  }
  td button {
    min-height: 26px;
    font-size: 13px;
  }
</style>
