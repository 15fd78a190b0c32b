import type { Settled } from '../../assessment/judgement';
import { download } from '../../look/download';
import { whenDone } from '../../look/slices';
import { plotCsv } from '../../plots/numbers';
import { inSvg, plotImage, plotPng, plotSvg, scenePng } from '../../plots/picture/images';
import type { PictureOptions } from '../../plots/picture/svg-file';
import type { Display } from '../../scenario/display';
import { radiosCsv } from '../../tables/csv';

/** What a picture shows, and whether it is 16:9. */
export interface Wish {
  subject: 'plot' | 'scene' | 'both';
  slide: boolean;
}

/** All as it stood when the file was asked for, since the user may go on while it is made. */
interface Order extends Wish {
  judgement: Settled;
  display: Display;
  /** The radio that was picked. */
  shown: number;
}

const plotOf = ({ display }: Order): 'curve' | 'sweep' => (display.view === 'sweep' ? 'sweep' : 'curve');

const optionsFor = (order: Order): PictureOptions => ({
  view: plotOf(order),
  display: order.display,
  ...(order.slide ? { width: 1280, aspect: 16 / 9 } : { width: 960 }),
});

function png(order: Order): Promise<Blob> {
  const [{ judgement, subject }, options] = [order, optionsFor(order)];
  if (subject !== 'both') return (subject === 'plot' ? plotPng : scenePng)(judgement, options);
  return scenePng(judgement, options, ({ width, height }) =>
    plotImage(judgement, { ...options, width, aspect: width / height, bare: true }),
  );
}

const svg = async (order: Order): Promise<string> =>
  order.subject === 'plot' ? plotSvg(order.judgement, optionsFor(order)) : inSvg(await png(order));

function savePicture(order: Order, ending: string, content: Blob | string): void {
  const name = { scene: 'desk', plot: plotOf(order), both: `desk-and-${plotOf(order)}` }[order.subject];
  download(order.judgement.scenario, `-${name}.${ending}`, content);
}

const saveNumbers = async (
  { judgement, display, shown }: Order,
  view: PictureOptions['view'],
): Promise<void> =>
  download(
    judgement.scenario,
    `-${view}.csv`,
    await whenDone(plotCsv(judgement, { ...display, view }, shown)),
  );

export const SAVERS = {
  png: async (order) => savePicture(order, 'png', await png(order)),
  svg: async (order) => savePicture(order, 'svg', await svg(order)),
  copy: (order) => navigator.clipboard.write([new ClipboardItem({ 'image/png': png(order) })]),
  radios: ({ judgement }) =>
    download(judgement.scenario, '-radios.csv', radiosCsv(judgement.rulings[0].assessment)),
  plot: (order) => saveNumbers(order, plotOf(order)),
  limits: (order) => saveNumbers(order, 'limits'),
} satisfies Record<string, (order: Order) => Promise<void> | void>;
