import { judge } from '../lib/assessment/judgement';
import { renderSvg } from '../lib/plots/picture/render';
import { plotCsv } from '../lib/plots/numbers';
import { DISPLAY_KEYS, takeDisplay } from '../lib/scenario/display';
import { refuse } from '../lib/scenario/refusal';
import { writeOutput } from './files';
import { entriesOf, scenarioFrom, type Flags } from './flags';

export async function runPlot(input: string | undefined, flags: Flags): Promise<void> {
  if (/\.(png|jpe?g|pdf)$/i.test(flags.out ?? ''))
    refuse('out', 'the command writes SVG and CSV only. For a PNG, use Share in the explorer.');
  const { scenario } = await scenarioFrom(input, flags);
  const file = /\.csv$/i.test(flags.out ?? '')
    ? plotCsv(judge(scenario), takeDisplay(entriesOf(flags, DISPLAY_KEYS)).display)
    : renderSvg(judge(scenario), Object.fromEntries(entriesOf(flags, [...DISPLAY_KEYS, 'width', 'aspect'])));
  if (flags.out === undefined || flags.out === '-') process.stdout.write(file);
  else writeOutput(flags.out, file);
}
