import { decode, isDocument } from './decode';
import { readDocumentText } from './document';
import { readFields } from './fields';
import { applyKeys, type Entry } from './keys';
import type { Scenario } from './scenario';
import { readSheet } from './table/sheet';
import { readTable, type Table } from './table/table';

/** Reads a scenario file or a table, with `keys` laid over it. */
export function readSource(
  source: string | Uint8Array,
  keys: Entry[] = [],
): { scenario: Scenario; table?: Table } {
  const text = typeof source === 'string' ? source : decode(source);
  if (isDocument(text)) return { scenario: readFields(applyKeys(keys, readDocumentText(text))) };
  const table = readTable(readSheet(text), { keys });
  return { scenario: table.scenario, table };
}
