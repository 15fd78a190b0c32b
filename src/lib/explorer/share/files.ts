import { judge } from '../../assessment/judgement';
import { download } from '../../look/download';
import { plotCsv } from '../../plots/numbers';
import { inSvg, plotImage, plotPng, plotSvg, scenePng } from '../../plots/picture/images';
import type { PictureOptions } from '../../plots/picture/svg-file';
import { radiosCsv } from '../../tables/csv';
import type { Session } from '../../workbench/session.svelte';

/** What a picture shows, and whether it is 16:9. */
export interface Wish {
  subject: 'plot' | 'scene' | 'both';
  slide: boolean;
}

const plotOf = ({ display }: Session): 'curve' | 'sweep' => (display.view === 'sweep' ? 'sweep' : 'curve');

const optionsFor = (session: Session, { slide }: Wish): PictureOptions => ({
  view: plotOf(session),
  display: session.display,
  ...(slide ? { width: 1280, aspect: 16 / 9 } : { width: 960 }),
});

function png(session: Session, wish: Wish): Promise<Blob> {
  const [judgement, options] = [judge(session.scenario), optionsFor(session, wish)];
  if (wish.subject !== 'both') return (wish.subject === 'plot' ? plotPng : scenePng)(judgement, options);
  return scenePng(judgement, options, ({ width, height }) =>
    plotImage(judgement, { ...options, width, aspect: width / height, bare: true }),
  );
}

function save(session: Session, { subject }: Wish, ending: string, content: Blob | string): void {
  const name = { scene: 'desk', plot: plotOf(session), both: `desk-and-${plotOf(session)}` }[subject];
  download(session.scenario, `-${name}.${ending}`, content);
}

const saveNumbers = ({ scenario, display, shown }: Session, view: PictureOptions['view']): void =>
  download(scenario, `-${view}.csv`, plotCsv(judge(scenario), { ...display, view }, shown));

export const SAVERS = {
  png: async (session, wish) => save(session, wish, 'png', await png(session, wish)),
  svg: async (session, wish) =>
    save(
      session,
      wish,
      'svg',
      wish.subject === 'plot'
        ? plotSvg(judge(session.scenario), optionsFor(session, wish))
        : await inSvg(await png(session, wish)),
    ),
  copy: (session, wish) =>
    navigator.clipboard.write([new ClipboardItem({ 'image/png': png(session, wish) })]),
  radios: ({ scenario, judgement }) =>
    download(scenario, '-radios.csv', radiosCsv(judgement.rulings[0].assessment)),
  plot: (session) => saveNumbers(session, plotOf(session)),
  limits: (session) => saveNumbers(session, 'limits'),
} satisfies Record<string, (session: Session, wish: Wish) => Promise<void> | void>;
