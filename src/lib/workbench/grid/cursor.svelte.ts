import { blockOf, type Block, type Cell } from './cells';

/** Where the user is in a grid, and what they are typing there. */
export class Cursor {
  #anchor = $state.raw<Cell>({ row: 0, column: 0 });
  #end = $state.raw<Cell>({ row: 0, column: 0 });
  /** `over` if it began by typing over the cell, when the arrow keys leave it. */
  editing = $state<{ text: string; over: boolean }>();
  /** The column where a run of Tabs began, to which Enter returns. */
  tabbedFrom: number | undefined;
  readonly #size: () => { rows: number; columns: number };

  constructor(size: () => { rows: number; columns: number }) {
    this.#size = size;
  }

  /** The cell that has the focus. */
  get active(): Cell {
    return this.#inside(this.#anchor);
  }

  /** The far corner of the selection. */
  get end(): Cell {
    return this.#inside(this.#end);
  }

  get block(): Block {
    return blockOf(this.active, this.end);
  }

  select(anchor: Cell, end = anchor): void {
    [this.#anchor, this.#end, this.tabbedFrom] = [anchor, end, undefined];
  }

  #inside({ row, column }: Cell): Cell {
    const { rows, columns } = this.#size();
    return { row: Math.max(0, Math.min(rows - 1, row)), column: Math.max(0, Math.min(columns - 1, column)) };
  }
}
