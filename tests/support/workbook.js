import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const relations = (list) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list
    .map(
      ([type, target], index) =>
        `<Relationship Id="r${index}" Type="${RELATION}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

function cellOf(cell, reference, formats) {
  const { value, format, formula, mark } = typeof cell === 'object' ? cell : { value: cell };
  const start = `<c r="${reference}" s="${format ? formats.push(format) : 0}"`;
  if (formula && value === undefined) return `${start}><f>${formula}</f></c>`;
  if (formula || typeof value === 'number')
    return `${start} t="${typeof value === 'number' ? 'n' : 'str'}">${formula ? `<f>${formula}</f>` : ''}<v>${value}</v></c>`;
  const raised = mark ? `<r><rPr><vertAlign val="superscript"/></rPr><t>${mark}</t></r>` : '';
  return value ? `${start} t="inlineStr"><is><r><t>${escaped(value)}</t></r>${raised}</is></c>` : '';
}

function sheetOf({ rows, merges = [], hiddenRows = [], hiddenColumns = [], filter }, formats) {
  const lines = rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      cellOf(cell, `${String.fromCharCode(65 + column)}${index + 1}`, formats),
    );
    return `<row r="${index + 1}" hidden="${Number(hiddenRows.includes(index + 1))}">${cells.join('')}</row>`;
  });
  const wrapped = (tag, items) => (items.length ? `<${tag}>${items.join('')}</${tag}>` : '');
  return [
    `<worksheet ${MAIN}>`,
    wrapped(
      'cols',
      hiddenColumns.map((at) => `<col min="${at}" max="${at}" width="9" hidden="1"/>`),
    ),
    `<sheetData>${lines.join('')}</sheetData>`,
    filter ? `<autoFilter ref="${filter}"/>` : '',
    wrapped(
      'mergeCells',
      merges.map((range) => `<mergeCell ref="${range}"/>`),
    ),
    '</worksheet>',
  ].join('');
}

/**
 * An .xlsx file. Each sheet is its rows, or `{ rows, merges, hiddenRows, hiddenColumns, filter, hidden }`. A cell is a
 * value, or `{ value, format, formula, mark }`.
 */
export function workbookOf(named) {
  const formats = [];
  const sheets = Object.entries(named).map(([name, sheet]) => ({
    name,
    ...(sheet.rows ? sheet : { rows: sheet }),
  }));
  const parts = Object.fromEntries(
    sheets.map((sheet, index) => [`xl/worksheets/s${index}.xml`, sheetOf(sheet, formats)]),
  );
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${escaped(name)}" sheetId="${index + 1}" state="${hidden ? 'hidden' : 'visible'}" r:id="r${index}"/>`,
  );
  const codes = formats.map(
    (code, index) => `<numFmt numFmtId="${200 + index}" formatCode="${escaped(code)}"/>`,
  );
  const styles = formats.map((_, index) => `<xf numFmtId="${200 + index}" applyNumberFormat="1"/>`);
  Object.assign(parts, {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, index) => ['worksheet', `worksheets/s${index}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${codes.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
  });
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

export const radioSheet = (dbm) => [
  ['Frequency (MHz)', 'Power (dBm)', 'Gain (dBi)'],
  [2437, dbm, 3],
];
