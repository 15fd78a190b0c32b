<script lang="ts">
  import { untrack } from 'svelte';
  import Dialog from '../../look/Dialog.svelte';
  import Fold from '../../look/Fold.svelte';
  import Select from '../../look/Select.svelte';
  import { InputError } from '../../scenario/input-error';
  import type { DecimalMark } from '../../scenario/number';
  import { attempt, wants } from '../../scenario/refusal';
  import type { Scenario } from '../../scenario/scenario';
  import { readSheet } from '../../tables/reader/document';
  import type { Correction } from '../../tables/reader/labels/columns';
  import { POWERS } from '../../tables/reader/labels/roles';
  import { propose } from '../../tables/reader/proposal';
  import type { WorkbookSheet } from '../../tables/reader/workbook/workbook';
  import { inEffect } from '../../workbench/draft';
  import type { Session } from '../../workbench/session.svelte';
  import ColumnRoles from './ColumnRoles.svelte';
  import Proposed from './Proposed.svelte';
  import { keptFrom } from './taking';

  interface Props {
    text: string;
    /** Those of a workbook that was opened. */
    sheets: WorkbookSheet[];
    /** What is on screen. */
    session: Session;
    onuse: (scenario: Scenario) => void;
    onclose: () => void;
  }

  let { text = $bindable(), sheets, session, onuse, onclose }: Props = $props();
  const id = $props.id();

  const BY_HAND = 'You can still fill in the grid from its figures.';
  const settings = untrack(() => keptFrom(inEffect(session.fields)));
  let opened = $state.raw(untrack(() => sheets.find((one) => one.text === text)));
  const sheet = $derived(attempt(() => readSheet(text)));
  /** The user's choices last only as long as the text. */
  let choices: { corrections: Correction[]; mark?: DecimalMark } = $derived(sheet && { corrections: [] });
  const outcome = $derived(
    sheet instanceof InputError ? sheet : attempt(() => propose(sheet, { ...choices, settings })),
  );
  const proposal = $derived(outcome instanceof InputError ? undefined : outcome);

  let unfolded = $state(false);
  $effect(() => {
    if (proposal && !proposal.columns.some(({ role }) => POWERS.includes(role))) unfolded = true;
  });

  function correct(index: number, correction: Correction): void {
    const corrections = [...choices.corrections];
    corrections[index] = { ...corrections[index], ...correction };
    choices = { ...choices, corrections };
  }

  function choose(name: string): void {
    opened = sheets.find((one) => one.name === name);
    text = opened?.text ?? '';
  }
</script>

<Dialog title="Read a table" wide={Boolean(text.trim())} {onclose}>
  <div class="parts" class:beside={text.trim()}>
    <div class="stack source">
      {#if sheets.length > 1}
        <Select
          label="Which sheet?"
          options={[['', 'Choose one'], ...sheets.map(({ name }): [string, string] => [name, name])]}
          value={opened?.name ?? ''}
          hint="Only the one that you choose is read."
          onpick={choose}
        />
      {/if}
      <div>
        <label class="label" for={id}>Table</label>
        <textarea
          {id}
          data-first
          rows="4"
          wrap="off"
          spellcheck="false"
          bind:value={text}
          aria-describedby="{id}-hint"
          placeholder="Name, Frequency (MHz), Power (dBm), Gain (dBi)"></textarea>
        <p class="hint" id="{id}-hint">
          Cells from a spreadsheet, or text from a PDF, with the headings. Nothing leaves this page.
        </p>
      </div>
      {#if outcome instanceof InputError && text.trim()}
        {@const cause = wants(outcome, 'table') ? 'No table was recognised.' : outcome.message}
        <p class="error" role="alert">{cause} {BY_HAND}</p>
      {/if}
    </div>
    {#if text.trim()}
      {#key outcome}
        <Proposed
          {text}
          {proposal}
          {settings}
          display={session.display}
          hidden={opened?.hidden ?? []}
          onScreen={session.stale ? undefined : session.scenario}
          {onuse}
        />
      {/key}
    {:else}
      <div><button class="primary" disabled>Use this table</button></div>
    {/if}
    {#if proposal}
      <div class="columns">
        <Fold title="Columns of the text" summary="Changing one fills the grid anew" bind:open={unfolded}>
          <ColumnRoles columns={proposal.columns} oncorrect={correct} />
          <Select
            inline
            label="Decimal mark"
            options={[
              ['', 'Settled from the table'],
              ['.', 'Point: 1,000.5'],
              [',', 'Comma: 1.000,5'],
            ]}
            value={choices.mark ?? ''}
            onpick={(mark) => (choices = { ...choices, mark: mark || undefined })}
          />
        </Fold>
      </div>
    {/if}
  </div>
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px 20px;
  }
  .beside {
    grid-template-areas: 'source' 'figures' 'radios' 'columns';
  }
  .columns {
    grid-area: columns;
  }
  @media (min-width: 1000px) {
    .beside {
      grid-template: 'source radios' auto 'figures radios' auto 'columns radios' 1fr / minmax(0, 1fr) minmax(
          0,
          2fr
        );
    }
  }
</style>
