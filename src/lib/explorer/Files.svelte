<script lang="ts">
  import Menu from '../look/Menu.svelte';
  import NotLoaded from '../look/NotLoaded.svelte';
  import { saveScenario } from '../look/download';
  import { decode, isArchive, isDocument, isMsi } from '../scenario/decode';
  import { checkFileSize, readDocumentText } from '../scenario/document';
  import { readFields } from '../scenario/fields';

  import { openPattern } from '../workbench/inputs/radio-edits';
  import { refuse } from '../scenario/refusal';
  import { quote } from '../scenario/text';
  import type { Scenario } from '../scenario/scenario';
  import type { WorkbookSheet } from '../tables/reader/workbook';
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

  async function readText(text: string, name?: string): Promise<void> {
    if (isMsi(text))
      return openPattern(session, (await import('../scenario/msi').catch(notLoaded)).readMsi(text), name);
    if (isDocument(text)) return onopen(readFields(readDocumentText(text)));
    tableText = text;
    tableOpen = true;
  }

  async function read(text: () => Promise<string>, name?: string): Promise<void> {
    onrefuse('');
    sheets = [];
    try {
      await readText(await text(), name);
    } catch (error) {
      const what = name === undefined ? 'What was pasted' : quote(name);
      onrefuse(`${what} was not opened, and the scenario on screen stays.\n${(error as Error).message}`);
    }
  }

  /** The one sheet that holds radios. If there is no such one, the dialog asks. */
  async function textOfWorkbook(bytes: Uint8Array): Promise<string> {
    const { readWorkbook } = await import('../tables/reader/workbook').catch(notLoaded);
    sheets = await readWorkbook(bytes);
    const found = sheets.filter((sheet) => sheet.holdsRadios);
    return found.length === 1 ? found[0].text : '';
  }

  function open([file, ...others]: File[]): void {
    if (others.length) onrefuse('Open one file at a time: a second would replace the first.');
    else if (file)
      void read(async () => {
        checkFileSize(file.size);
        const bytes = new Uint8Array(await file.arrayBuffer());
        return isArchive(bytes) ? textOfWorkbook(bytes) : decode(bytes);
      }, file.name);
  }

  function startBlank(): void {
    onrefuse('');
    session.change({ fields: { radios: [{}] }, pins: [], selected: 0 });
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
      void read(async () => text);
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
  <button disabled={session.stale} onclick={() => saveScenario(session.scenario)}>Save</button>
  <button onclick={() => (tableOpen = true)}>Paste table</button>
</Menu>

{#if tableOpen}
  {#await loadDialog() then { default: TableDialog }}
    {@const { standard, compare, environment, reflection } = session.fields}
    <TableDialog
      bind:text={tableText}
      {sheets}
      settings={{ standard, compare, environment, reflection }}
      onclose={() => (tableOpen = false)}
      onuse={(scenario) => {
        tableOpen = false;
        onopen(scenario);
      }}
    />
  {:catch}<NotLoaded what="The table reader" />{/await}
{/if}
