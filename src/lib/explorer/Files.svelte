<script lang="ts">
  import Menu from '../look/Menu.svelte';
  import NotLoaded from '../look/NotLoaded.svelte';

  import { refuse } from '../scenario/refusal';
  import { quote } from '../scenario/text';
  import type { Scenario } from '../scenario/scenario';
  import type { WorkbookSheet } from '../tables/reader/workbook/workbook';
  import type { Session } from '../workbench/session.svelte';

  interface Props {
    session: Session;
    onopen: (scenario: Scenario) => void;
    onrefuse: (message: string) => void;
  }

  let { session, onopen, onrefuse }: Props = $props();

  let chooser: HTMLInputElement;
  let tableText = $state('');
  let tableOpen = $state(false);
  let sheets = $state.raw<WorkbookSheet[]>([]);

  const loadDialog = (): Promise<typeof import('./table/TableDialog.svelte')> =>
    import('./table/TableDialog.svelte');

  const notLoaded = (): never =>
    refuse('file', 'its reader did not load. Check the connection, and reload the page.');

  async function read(source: File | string): Promise<void> {
    const name = typeof source === 'string' ? undefined : source.name;
    onrefuse('');
    try {
      const found = await (await import('./opening').catch(notLoaded)).opened(source);
      if ('pattern' in found)
        (await import('../workbench/inputs/open-pattern').catch(notLoaded)).openPattern(
          session,
          found.pattern,
          name,
        );
      else if ('scenario' in found) onopen(found.scenario);
      else [tableText, sheets, tableOpen] = [found.table, found.sheets, true];
    } catch (error) {
      const what = name === undefined ? 'What was pasted' : quote(name);
      onrefuse(`${what} was not opened, and the scenario on screen stays.\n${(error as Error).message}`);
    }
  }

  function open([file, ...others]: File[]): void {
    if (others.length) onrefuse('Open one file at a time: a second would replace the first.');
    else if (file) void read(file);
  }

  async function save(): Promise<void> {
    const files = await import('../look/download').catch(() => undefined);
    if (files) files.saveScenario(session.scenario);
    else
      onrefuse('The file was not saved. Its writer did not load. Check the connection, and reload the page.');
  }

  function startBlank(): void {
    onrefuse('');
    session.change({ fields: { radios: [{}] }, selected: 0 });
  }

  function chosen(): void {
    open([...(chooser.files ?? [])]);
    chooser.value = '';
  }

  function ondragover(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  }

  function onpaste({ target, clipboardData, defaultPrevented }: ClipboardEvent): void {
    if (defaultPrevented) return;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (!(target as Element).closest?.('input, textarea, dialog') && text.trim().includes('\n'))
      void read(text);
  }
</script>

<svelte:window {ondragover} {ondrop} {onpaste} />

<input
  type="file"
  hidden
  accept=".json,.csv,.tsv,.txt,.md,.xlsx,.msi,.pln,.prn"
  bind:this={chooser}
  onchange={chosen}
/>
<Menu label="File">
  <button onclick={startBlank}>New</button>
  <button onclick={() => chooser.click()}>Open</button>
  <button disabled={session.stale} onclick={save}>Save</button>
  <button onclick={() => (tableOpen = true)}>Paste table</button>
</Menu>

{#if tableOpen}
  {#await loadDialog() then { default: TableDialog }}
    <TableDialog
      bind:text={tableText}
      {sheets}
      {session}
      onclose={() => (tableOpen = false)}
      onuse={(scenario) => {
        [tableText, sheets, tableOpen] = ['', [], false];
        onopen(scenario);
      }}
    />
  {:catch}<NotLoaded what="The table reader" />{/await}
{/if}
