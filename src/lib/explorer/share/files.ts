import { judge } from '../../assessment/judgement';
import { download } from '../../look/download';
import { curveRange } from '../../plots/curve/curve-data';
import { picturePng, plotSvg } from '../../plots/picture/images';
import { curveCsv, radiosCsv } from '../../tables/csv';
import type { Session } from '../../workbench/session.svelte';

const WIDTH = 960;

const png =
  (view: 'desk' | 'curve') =>
  async ({ scenario, display }: Session): Promise<void> =>
    download(scenario, `-${view}.png`, await picturePng(judge(scenario), { ...display, view }, WIDTH));

export const SAVERS = {
  scenePng: png('desk'),
  plotPng: png('curve'),
  plotSvg: ({ scenario, display }: Session): void =>
    download(scenario, '-curve.svg', plotSvg(judge(scenario), { view: 'curve', display, width: WIDTH })),
  radiosCsv: ({ scenario, judgement }: Session): void =>
    download(scenario, '-radios.csv', radiosCsv(judgement.rulings[0].assessment)),
  curveCsv({ scenario, judgement, shown }: Session): void {
    const { assessment } = judgement.rulings[0];
    const { fromCm, toCm } = curveRange(assessment, {}, shown);
    download(scenario, '-curve.csv', curveCsv(assessment, fromCm, toCm, shown));
  },
};
