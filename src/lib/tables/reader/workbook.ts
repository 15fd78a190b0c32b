import type { CellValue, Worksheet } from 'exceljs';
import { unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { InputError } from '../../scenario/input-error';
import { attempt, refuse, wants } from '../../scenario/refusal';
import { quotedList } from '../../scenario/text';
import { holdsRadios } from './blocks/merge';
import { readSheet } from './document';

export interface WorkbookSheet {
  name: string;
  /** Its cells, parted by tabs. */
  text: string;
  /** Always true of an only sheet, so that its own refusal is shown. */
  holdsRadios: boolean;
}

const MOST_UNPACKED_BYTES = 20_000_000;
const MOST_CELLS = 500_000;
const PARTS =
  /^(\[Content_Types\]\.xml|xl\/(workbook|sharedStrings|styles|worksheets\/[^/]+)\.xml|xl\/_rels\/workbook\.xml\.rels)$/;

/** Only the parts that hold cells, each cut to the size that it claims, so that a small file cannot fill the memory. */
function repacked(bytes: Uint8Array): Uint8Array {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (PARTS.test(name) && (size += originalSize) > MOST_UNPACKED_BYTES)
        refuse(
          'file',
          'the workbook unpacks to more than 20 MB. Copy the cells that matter, and paste them.',
        );
      return PARTS.test(name);
    },
  });
  if (!parts['xl/workbook.xml'])
    refuse(
      'file',
      'it is an archive, but no .xlsx workbook. Copy the cells and paste them, or save the sheet as CSV.',
    );
  for (const name of Object.keys(parts).filter((part) => part.includes('worksheets/'))) {
    // What a sheet holds after its cells and merges points to parts that were left out.
    const xml = new TextDecoder().decode(parts[name]);
    const merges = [...xml.matchAll(/<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"/g)];
    const spanned = merges.reduce(
      (sum, [, left, top, right, bottom]) =>
        sum + (parseInt(right, 36) - parseInt(left, 36) + 1) * (Number(bottom) - Number(top) + 1),
      0,
    );
    if (spanned > MOST_CELLS) refuse('file', 'the workbook merges too many cells.');
    const end = Math.max(
      ...['</sheetData>', '</mergeCells>'].map((tag) =>
        xml.includes(tag) ? xml.indexOf(tag) + tag.length : 0,
      ),
    );
    if (end) parts[name] = new TextEncoder().encode(`${xml.slice(0, end)}</worksheet>`);
  }
  return zipSync(parts, { level: 0 });
}

/** A number keeps all its digits, since the rounded one on show could be lower. A format's % or unit goes with it. */
function shown(value: CellValue, format = '', result?: CellValue): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') {
    const literal = /"([^"]*)"\s*$/.exec(format.split(';')[0])?.[1].trim() ?? '';
    const percent = format.replace(/"[^"]*"|\\./g, '').includes('%');
    return `${Number((percent ? 100 * value : value).toPrecision(12))}${percent ? '%' : ` ${literal}`}`.trim();
  }
  if (value instanceof Date) return 'a date';
  if (typeof value !== 'object') return String(value);
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  if ('error' in value) return value.error;
  if ('hyperlink' in value) return shown(value.text);
  return result === undefined ? 'a formula with no saved result' : shown(result, format);
}

function textOf(sheet: Worksheet): string {
  const rows: string[][] = [];
  let [last, cells] = [0, 0];
  sheet.eachRow((row, number) => {
    if (number > last + 1) rows.push([]);
    last = number;
    const texts: string[] = [];
    row.eachCell(({ master, row: own }, column) => {
      // A merged cell counts for each row that it spans. Across, it is written once, as a heading over two units is.
      if (
        column !== Number(master.col) ||
        (own !== master.row &&
          !/\d/.test(master.text) &&
          rows.every((above) => !above.some((text) => /^\d/.test(text))))
      )
        return;
      texts[column - 1] = shown(master.value, master.numFmt, master.result);
    });
    if ((cells += texts.length) > MOST_CELLS) refuse('file', 'the workbook has too many cells.');
    rows.push(Array.from(texts, (text) => text ?? ''));
  });
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}

function mayHoldRadios(text: string): boolean {
  const sheet = attempt(() => readSheet(text));
  // A sheet that is refused may hold radios too, and must not be passed over for another.
  if (sheet instanceof InputError) return !wants(sheet, 'table') && /\d/.test(text);
  return holdsRadios(sheet);
}

export async function readWorkbook(bytes: Uint8Array): Promise<WorkbookSheet[]> {
  const { default: excel } = await import('exceljs/dist/exceljs.bare.min.js').catch(() =>
    refuse('file', 'its reader did not load. Check the connection, and reload the page.'),
  );
  const workbook = new excel.Workbook();
  try {
    await workbook.xlsx.load(repacked(bytes).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      'file',
      'the workbook is damaged or cut short. Copy the cells and paste them, or save the sheet as CSV.',
    );
  }
  return workbook.worksheets.map((sheet) => {
    const text = textOf(sheet);
    return { name: sheet.name, text, holdsRadios: workbook.worksheets.length === 1 || mayHoldRadios(text) };
  });
}

/** The sheet that is named, or else the only one that holds radios. */
export function sheetIn(sheets: WorkbookSheet[], name?: string): WorkbookSheet {
  const names = (some: WorkbookSheet[]): string =>
    quotedList(
      some.map((sheet) => sheet.name),
      12,
    );
  if (name !== undefined)
    return (
      sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase()) ??
      refuse('sheet', `the workbook has no such sheet. It has ${names(sheets)}.`)
    );
  const found = sheets.filter((sheet) => sheet.holdsRadios);
  if (found.length > 1) refuse('sheet', `${names(found)} each hold radios. Name one with --sheet.`);
  return found[0] ?? refuse('sheet', `no table of radios was found in ${names(sheets)}.`);
}
