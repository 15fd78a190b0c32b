import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { refuse } from '../../../scenario/refusal';
import { superscript } from '../../../wording/format';

const MOST_UNPACKED_BYTES = 20_000_000;
const PARTS =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(workbook|sharedStrings|styles|theme\/[^/]+|worksheets\/[^/]+)\.xml|xl\/_rels\/workbook\.xml\.rels)$/;
const RAISED_RUN =
  /(<(?:\w+:)?vertAlign val="superscript"\s*\/>(?:<[^>]{0,200}>|\s){0,20}?<(?:\w+:)?t(?: [^>]{0,60})?>)([^<]*)/g;

/**
 * Only the parts that hold cells, each cut to the size that it claims, so that a small file cannot fill the memory.
 * Raised text becomes raised characters, since the converter keeps no styles within a cell.
 */
export function cellParts(bytes: Uint8Array): Uint8Array {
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
  for (const name of Object.keys(parts).filter((part) => /worksheets\/|sharedStrings/.test(part)))
    parts[name] = strToU8(
      strFromU8(parts[name]).replace(
        RAISED_RUN,
        (_, start: string, text: string) => start + superscript(text),
      ),
    );
  return zipSync(parts, { level: 0 });
}
