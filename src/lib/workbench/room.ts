export type Figure = 'desk' | 'curve' | 'limits' | 'sweep';

/** What is on show at one time. */
export interface Pane {
  name: string;
  figures: Figure[];
  inputs?: boolean;
  remarks?: boolean;
}

const NAMES = { desk: 'Scene', curve: 'Curve', limits: 'Limits', sweep: 'Sweep' };

/** In px. */
export const PAIR_WIDTH = 600;
const LEAST_FIGURE = 175;
const INPUT_WIDTH = 280;
const INPUT_ROW = 60;
const REMARKS = 150;

/**
 * Shares out a space of fixed size. The pictures come first; what does not fit beside them goes to a pane that the
 * reader switches to, so that nothing is cut off.
 */
export function panesFor(width: number, height: number, figures: Figure[], inputCount: number): Pane[] {
  const rows = width >= PAIR_WIDTH ? 1 : figures.length;
  const inputsPx =
    inputCount && 24 + INPUT_ROW * Math.ceil(inputCount / Math.max(1, Math.floor((width - 6) / INPUT_WIDTH)));
  const together = rows === 1 || height >= rows * LEAST_FIGURE + inputsPx;
  const left = height - (together ? rows : 1) * LEAST_FIGURE - inputsPx;
  const [inputs, remarks] = [left >= 0, left >= REMARKS];
  const groups = together ? [figures] : figures.map((figure) => [figure]);
  return [
    ...groups.map((group) => ({
      name: group.length > 1 ? 'Pictures' : NAMES[group[0]],
      figures: group,
      inputs,
      remarks,
    })),
    ...(inputCount && !inputs ? [{ name: 'Inputs', figures: [], inputs: true }] : []),
    ...(remarks ? [] : [{ name: 'Notes', figures: [], remarks: true }]),
  ];
}
