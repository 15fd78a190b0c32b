import { judge, type Settled } from '../lib/assessment/judgement';
import { finish } from '../lib/physics/work';
import { plotCsv } from '../lib/plots/numbers';
import { readAsked, renderSvg, type Asked } from '../lib/plots/picture/render';
import { asSvg } from '../lib/plots/picture/svg-file';
import { DISPLAY_KEYS } from '../lib/scenario/display';
import { refuse } from '../lib/scenario/refusal';
import { entriesOf, scenarioFrom, type Flags } from './flags';
import { print, refuseInputAsOutput, writeOutput } from './output';
import { renderPng } from './pixels';

async function fileFor(out: string, judgement: Settled, asked: Asked): Promise<string | Buffer> {
  const isScene = asked.view === 'desk';
  if (/\.csv$/i.test(out))
    return isScene
      ? refuse('view', 'the desk has no points to write as CSV.')
      : finish(plotCsv(judgement, readAsked(asked).display));
  const wantsPng = /\.png$/i.test(out);
  if (!wantsPng && !isScene) return renderSvg(judgement, asked);
  const { png, width, height } = await renderPng(judgement, asked);
  return wantsPng ? png : asSvg(`data:image/png;base64,${png.toString('base64')}`, width, height);
}

export async function runPlot(input: string | undefined, flags: Flags): Promise<void> {
  const { out = '-' } = flags;
  if (/\.(jpe?g|pdf)$/i.test(out)) refuse('out', 'the command writes .svg, .png and .csv files.');
  if (out !== '-') refuseInputAsOutput(out, [input, flags.pattern]);
  const { scenario } = await scenarioFrom(input, flags);
  const asked = Object.fromEntries(entriesOf(flags, [...DISPLAY_KEYS, 'width', 'aspect']));
  const file = await fileFor(out, judge(scenario), asked);
  if (out === '-') print(file);
  else writeOutput(out, file);
}
