import { convertBinary } from '@borgar/xlsx-convert';
import { InputError } from '../../../scenario/input-error';
import { attempt, refuse, wants } from '../../../scenario/refusal';
import { quote, quotedList } from '../../../scenario/text';
import { holdsRadios } from '../blocks/merge';
import { readSheet } from '../document';
import { textOf } from './cells';
import { cellParts } from './parts';

export interface WorkbookSheet {
  name: string;
  /** Its cells, parted by tabs. */
  text: string;
  /** What it hides, in words. */
  hidden: string[];
  /** Always true of an only sheet, so that its own refusal is shown. */
  holdsRadios: boolean;
}

function mayHoldRadios(text: string): boolean {
  const sheet = attempt(() => readSheet(text));
  // A sheet that is refused may hold radios too, and must not be passed over for another.
  if (sheet instanceof InputError) return !wants(sheet, 'table') && /\d/.test(text);
  return holdsRadios(sheet);
}

export async function readWorkbook(bytes: Uint8Array): Promise<WorkbookSheet[]> {
  try {
    const workbook = await convertBinary(cellParts(bytes).slice().buffer, 'workbook.xlsx', {
      skipStyledEmptyCells: true,
      reportUnsupported: false,
    });
    return workbook.sheets.map((sheet) => {
      const { text, hidden } = textOf(sheet, workbook);
      return {
        name: sheet.name,
        text,
        hidden: sheet.hidden ? [`The sheet ${quote(sheet.name)} is hidden`, ...hidden] : hidden,
        holdsRadios: workbook.sheets.length === 1 || mayHoldRadios(text),
      };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      'file',
      'the workbook is damaged or cut short. Copy the cells and paste them, or save the sheet as CSV.',
    );
  }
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
