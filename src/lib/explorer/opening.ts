import { decode, isArchive, isDocument, isMsi } from '../scenario/decode';
import { checkFileSize, readDocumentText } from '../scenario/document';
import { readFields } from '../scenario/fields';
import { readMsi } from '../scenario/msi';
import { refuse } from '../scenario/refusal';
import type { Scenario } from '../scenario/scenario';
import type { WorkbookSheet } from '../tables/reader/workbook/workbook';

type Opened = { scenario: Scenario } | { pattern: string } | { table: string; sheets: WorkbookSheet[] };

function fromText(text: string): Opened {
  if (isMsi(text)) return { pattern: readMsi(text) };
  return isDocument(text) ? { scenario: readFields(readDocumentText(text)) } : { table: text, sheets: [] };
}

/** What a file or pasted text holds. Of a workbook, that is the one sheet with radios; without one, the dialog asks. */
export async function opened(source: File | string): Promise<Opened> {
  if (typeof source === 'string') return fromText(source);
  checkFileSize(source.size);
  const bytes = new Uint8Array(await source.arrayBuffer());
  if (!isArchive(bytes)) return fromText(decode(bytes));
  const { readWorkbook } = await import('../tables/reader/workbook/workbook').catch(() =>
    refuse('file', 'its reader did not load. Check the connection, and reload the page.'),
  );
  const sheets = await readWorkbook(bytes);
  const found = sheets.filter((sheet) => sheet.holdsRadios);
  return { table: found.length === 1 ? found[0].text : '', sheets };
}
