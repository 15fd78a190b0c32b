<script lang="ts">
  import { judge } from '../../assessment/judgement';
  import { auditOf } from '../../tables/check/audit';
  import { counted } from '../../wording/format';

  import Dialog from '../../look/Dialog.svelte';
  import Select from '../../look/Select.svelte';
  import { readFields } from '../../scenario/fields';
  import { readSiteTable } from '../../tables/site-table';
  import { InputError } from '../../scenario/input-error';
  import type { DecimalMark } from '../../scenario/number';
  import { attempt } from '../../scenario/refusal';
  import { shorten } from '../../scenario/text';
  import type { Scenario, Settings } from '../../scenario/scenario';
  import { readColumns, type Correction } from '../../tables/reader/labels/columns';
  import { readSheet } from '../../tables/reader/document';
  import { readTable } from '../../tables/reader/table';
  import { tick, type ComponentProps } from 'svelte';
  import type { Entry } from '../../scenario/keys';
  import { withPicked } from '../../tables/reader/marks';
  import { mayTakeTurns } from '../../tables/reader/turns';
  import MarkedText from './MarkedText.svelte';
  import Questions from './Questions.svelte';
  import Findings from '../../workbench/details/Findings.svelte';
  import Headline from '../../workbench/verdict/Headline.svelte';
  import Notices from '../../workbench/verdict/Notices.svelte';
  import { keepCheck, radiosKey } from '../../workbench/table-check';
  import TablePreview from './TablePreview.svelte';

  interface Props {
    text: string;
    /** Those of a workbook that was opened, if there is a choice among them. */
    sheets?: { name: string; text: string }[];
    /** The rules to use where the table names none. */
    settings: Settings;
    onuse: (scenario: Scenario) => void;
    onclose: () => void;
  }

  let { text = $bindable(), sheets = [], settings, onuse, onclose }: Props = $props();
  const id = $props.id();

  const site = $derived(
    attempt(() => {
      const fields = readSiteTable(text);
      return fields && readFields(fields);
    }),
  );
  const sheet = $derived(
    site
      ? site instanceof InputError
        ? site
        : undefined
      : text.trim()
        ? attempt(() => readSheet(text))
        : undefined,
  );
  /** Figures that the user took from the text. They last while it stays the same. */
  let taken = $state.raw({ text: '', figures: [] as string[] });
  const picked = $derived(taken.text === text ? taken.figures : []);
  const read = $derived(sheet instanceof InputError ? undefined : sheet);
  const withOwn = $derived(picked.length ? attempt(() => withPicked(read, text, picked)) : sheet);
  const found = $derived(withOwn instanceof InputError ? undefined : withOwn);
  const headings = $derived(read?.headings.map((heading) => heading.text).join('\n'));
  /** The user's choices last while the headings stay the same. */
  let choices: { corrections: Correction[]; groupBy?: number; mark?: DecimalMark } = $derived({
    corrections: headings?.split('\n').map(() => ({})) ?? [],
  });
  const columns = $derived(found && readColumns(found, choices.corrections));
  let answers: ComponentProps<typeof Questions>['answers'] = $state({ frequency: '', gain: '' });
  const unanswered = $derived(found && attempt(() => readTable(found, { ...choices, settings })));
  const problems = $derived(unanswered instanceof InputError ? unanswered.problems : []);
  /** An answer counts only while its question is asked, so that it never replaces a figure of the text. */
  const keys = $derived(
    (['frequency', 'gain'] as const).flatMap((key): Entry[] =>
      answers[key].trim() && problems.some(({ field, wants }) => field === key && wants === 'value')
        ? [[key, answers[key]]]
        : [],
    ),
  );
  const outcome = $derived(
    found && (keys.length || answers.rows)
      ? attempt(() => readTable(found, { ...choices, settings, keys, rows: answers.rows }))
      : (unanswered ?? (withOwn as InputError | undefined)),
  );
  /** The questions stand in for the refusals that name a flag. */
  const faults = $derived(
    outcome instanceof InputError ? outcome.problems.filter(({ wants }) => wants !== 'value') : [],
  );
  const refusal = $derived(
    faults
      .slice(0, 20)
      .map(({ message }) => message)
      .join('\n'),
  );
  let preview: HTMLElement | undefined = $state();

  $effect(() => {
    void headings;
    answers = { frequency: '', gain: '' };
  });
  const table = $derived(outcome instanceof InputError ? undefined : outcome);
  const scenario = $derived(site instanceof InputError ? undefined : (site ?? table?.scenario));
  const audit = $derived(table && auditOf(table));

  const isOfDistance = ({ code }: { code: string }): boolean => code === 'table-distance';

  function correct(index: number, correction: Correction): void {
    const corrections = [...choices.corrections];
    corrections[index] = { ...corrections[index], ...correction };
    choices = { ...choices, corrections };
  }

  const showColumn = (index: number): void =>
    preview?.querySelector<HTMLElement>(`[data-column="${index}"]`)?.focus();

  async function take(figure: string): Promise<void> {
    const index = columns?.length ?? 0;
    taken = { text, figures: [...picked, figure] };
    correct(index, { role: undefined, unit: undefined });
    await tick();
    showColumn(index);
  }

  function use(): void {
    if (!scenario) return;
    if (table)
      keepCheck({
        radios: radiosKey(table.scenario),
        audit,
        notices: table.notices.filter(({ code }) => code !== 'table-together' && code !== 'table-distance'),
      });
    onuse(scenario);
  }
</script>

<Dialog title="Read a table" {onclose}>
  {#if sheets.length > 1}
    <Select
      label="Which sheet?"
      options={[['', 'Choose one'], ...sheets.map(({ name }): [string, string] => [name, name])]}
      value={sheets.find((one) => one.text === text)?.name ?? ''}
      hint="Only the one that you choose is read."
      onpick={(name) => (text = sheets.find((one) => one.name === name)?.text ?? '')}
    />
  {/if}
  <div>
    <label class="label" for={id}>Table</label>
    <textarea
      {id}
      data-first
      rows="5"
      wrap="off"
      spellcheck="false"
      bind:value={text}
      aria-describedby="{id}-hint"
      placeholder="Name, Frequency (MHz), Power (dBm), Gain (dBi)"></textarea>
    <p class="hint" id="{id}-hint">
      Paste cells from a spreadsheet, or text from a PDF, with the headings or labels. Nothing leaves this
      page.
    </p>
  </div>
  {#if columns}
    <Questions
      {problems}
      {columns}
      corrections={choices.corrections}
      bind:answers
      mayTakeTurns={choices.groupBy === undefined && (Boolean(answers.rows) || mayTakeTurns(columns))}
      onunit={(index, unit) => correct(index, { unit })}
    />
  {/if}
  {#if refusal}<p class="error" role="alert">{refusal}</p>{:else if outcome instanceof InputError}<p
      class="note"
    >
      There is no result until the questions above are answered.
    </p>{/if}
  {#if scenario}<Headline judgement={judge(scenario)} />{/if}
  <div class="row">
    <button class="primary" disabled={!scenario} onclick={use}>Use this table</button>
    {#if scenario}<p class="hint">
        {counted(scenario.radios.length, 'radio')}. {table?.notices.find(isOfDistance)?.message}
      </p>{/if}
  </div>
  {#if sheet && !site}<MarkedText {text} columns={columns ?? []} onpick={showColumn} ontake={take} />{/if}
  {#if columns}
    <div bind:this={preview}>
      <TablePreview
        {columns}
        corrections={choices.corrections}
        problems={faults}
        {audit}
        oncorrect={correct}
      />
    </div>
    <div class="fields">
      <Select
        label="Group by"
        options={[
          ['', 'No other column'],
          ...columns.map(({ index, label }): [string, string] => [String(index), shorten(label, 60)]),
        ]}
        value={String(choices.groupBy ?? '')}
        hint="Rows with the same text there take turns, so only the worst counts."
        onpick={(index) => (choices = { ...choices, groupBy: index ? Number(index) : undefined })}
      />
      <Select
        label="Decimal mark"
        options={[
          ['', 'Settled from the table'],
          ['.', 'Point: 1,000.5'],
          [',', 'Comma: 1.000,5'],
        ]}
        value={choices.mark ?? ''}
        hint="For numbers such as 1,000 that have two readings."
        onpick={(mark) => (choices = { ...choices, mark: mark || undefined })}
      />
    </div>
  {/if}
  {#if audit}<Findings {audit} />{/if}
  {#if table}<Notices notices={table.notices.filter((notice) => !isOfDistance(notice))} />{/if}
</Dialog>
