export interface Cell {
  row: number;
  column: number;
}

/** Both ends count. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Edit extends Cell {
  text: string;
}

export interface Column {
  key: string;
  label: string;
  help?: string;
  /** In px. */
  width: number;
  /** Those that can be edited come first. */
  editable: boolean;
  choices?: string[];
}

export interface Content {
  text: string;
  /** Shown in an empty cell. */
  placeholder?: string;
  /** Why it cannot be read. */
  problem?: string;
  /** Why it is shown faintly. */
  note?: string;
  over?: boolean;
}

export const blockOf = (one: Cell, other: Cell): Block => ({
  top: Math.min(one.row, other.row),
  bottom: Math.max(one.row, other.row),
  left: Math.min(one.column, other.column),
  right: Math.max(one.column, other.column),
});

export const holds = ({ top, bottom, left, right }: Block, { row, column }: Cell): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

export const cellsOf = ({ top, bottom, left, right }: Block): Cell[][] =>
  span(top, bottom).map((row) => span(left, right).map((column) => ({ row, column })));

/** Where pasted rows go: from the selection's corner, and repeated where they fit it a whole number of times. */
export function pasted(rows: string[][], { top, bottom, left, right }: Block): Edit[] {
  const fitted = (size: number, room: number): number => (room % size ? size : room);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return cellsOf({
    top,
    left,
    bottom: top + fitted(rows.length, bottom - top + 1) - 1,
    right: left + fitted(width, right - left + 1) - 1,
  })
    .flat()
    .flatMap((cell) => {
      const text = rows[(cell.row - top) % rows.length][(cell.column - left) % width];
      return text === undefined ? [] : { ...cell, text };
    });
}

/** The top row of a block over the rest of it; for one row, the row above. */
export function filledDown(block: Block, textOf: (cell: Cell) => string): Edit[] {
  const from = block.top === block.bottom ? block.top - 1 : block.top;
  if (from < 0) return [];
  return cellsOf({ ...block, top: from + 1 })
    .flat()
    .map((cell) => ({ ...cell, text: textOf({ ...cell, row: from }) }));
}

/** Where a key takes the cursor among so many rows and columns; nothing for another key. */
export function stepped(
  { row, column }: Cell,
  { key, far }: { key: string; far: boolean },
  size: { rows: number; columns: number; page: number },
): Cell | undefined {
  const step = far ? Infinity : 1;
  const [down, across] =
    {
      ArrowUp: [-step, 0],
      ArrowDown: [step, 0],
      ArrowLeft: [0, -step],
      ArrowRight: [0, step],
      PageUp: [-size.page, 0],
      PageDown: [size.page, 0],
      Home: [far ? -Infinity : 0, -Infinity],
      End: [far ? Infinity : 0, Infinity],
    }[key] ?? [];
  if (down === undefined) return undefined;
  // A leap stops short of the empty row at the end.
  const lastRow = size.rows - (down === Infinity && row < size.rows - 2 ? 2 : 1);
  return {
    row: Math.max(0, Math.min(lastRow, row + down)),
    column: Math.max(0, Math.min(size.columns - 1, column + across)),
  };
}
