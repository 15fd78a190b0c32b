import { judge } from '../lib/assessment/judgement';
import { renderSvg } from '../lib/plots/picture/render';
import { DISPLAY_KEYS } from '../lib/scenario/display';
import { refuse } from '../lib/scenario/refusal';
import { writeOutput } from './files';
import { entriesOf, scenarioFrom, type Flags } from './flags';

export async function runPlot(file: string | undefined, flags: Flags): Promise<void> {
  if (/\.(png|jpe?g|pdf)$/i.test(flags.out ?? ''))
    refuse('out', 'the command writes SVG only. For a PNG, use Embed in the explorer.');
  const { scenario } = await scenarioFrom(file, flags);
  const svg = renderSvg(judge(scenario), Object.fromEntries(entriesOf(flags, [...DISPLAY_KEYS, 'width'])));
  if (flags.out === undefined || flags.out === '-') process.stdout.write(svg);
  else writeOutput(flags.out, svg);
}
