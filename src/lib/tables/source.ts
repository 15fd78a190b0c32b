import { decode, isDocument, isMsi } from '../scenario/decode';
import { readDocumentText } from '../scenario/document';
import { readFields } from '../scenario/fields';
import { applyKeys, type Entry } from '../scenario/keys';
import type { Scenario } from '../scenario/scenario';
import { refuse } from '../scenario/refusal';
import { readSheet } from './reader/document';
import { readTable, type Table } from './reader/table';

/** Reads a scenario file, a table or a workbook's sheet, with `keys` laid over it. */
export function readSource(
  source: string | Uint8Array | { text: string; hidden: string[] },
  keys: Entry[] = [],
  rows?: 'together' | 'alternatives',
): { scenario: Scenario; table?: Table } {
  const { text, hidden } =
    source instanceof Uint8Array
      ? { text: decode(source) }
      : typeof source === 'string'
        ? { text: source }
        : source;
  if (isMsi(text))
    refuse(
      'file',
      'it is an antenna pattern, not a scenario. Give it as the pattern of a panel or a collinear.',
    );
  if (!isDocument(text)) {
    const table = readTable(readSheet(text), { keys, rows, hidden });
    return { scenario: table.scenario, table };
  }
  const fields = readDocumentText(text);
  if (rows) refuse('rows', 'it is for a table. In a scenario, give a group to the radios that take turns.');
  return { scenario: readFields(applyKeys(keys, fields)) };
}
