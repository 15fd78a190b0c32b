import { judge } from '../../assessment/judgement';
import { download } from '../../look/download';
import { plotCsv } from '../../plots/numbers';
import { plotImage, plotPng, plotSvg, scenePng } from '../../plots/picture/images';
import type { PictureOptions } from '../../plots/picture/svg-file';
import { radiosCsv } from '../../tables/csv';
import type { Session } from '../../workbench/session.svelte';

type Subject = 'scene' | 'plot' | 'both';

const plotOf = ({ display }: Session): 'curve' | 'sweep' => (display.view === 'sweep' ? 'sweep' : 'curve');

const optionsFor = (session: Session, slide: boolean): PictureOptions => ({
  view: plotOf(session),
  display: session.display,
  ...(slide ? { width: 1280, aspect: 16 / 9 } : { width: 960 }),
});

function png(session: Session, subject: Subject, slide: boolean): Promise<Blob> {
  const [judgement, options] = [judge(session.scenario), optionsFor(session, slide)];
  if (subject !== 'both') return (subject === 'plot' ? plotPng : scenePng)(judgement, options);
  return scenePng(judgement, options, ({ width, height }) =>
    plotImage(judgement, { ...options, width, aspect: width / height, bare: true }),
  );
}

const savePng =
  (subject: Subject) =>
  async (session: Session, slide: boolean): Promise<void> =>
    download(
      session.scenario,
      `-${{ scene: 'desk', plot: plotOf(session), both: `desk-and-${plotOf(session)}` }[subject]}.png`,
      await png(session, subject, slide),
    );

export const SAVERS = {
  scenePng: savePng('scene'),
  plotPng: savePng('plot'),
  bothPng: savePng('both'),
  copyPng: (session: Session, slide: boolean): Promise<void> =>
    navigator.clipboard.write([new ClipboardItem({ 'image/png': png(session, 'plot', slide) })]),
  plotSvg: (session: Session, slide: boolean): void =>
    download(
      session.scenario,
      `-${plotOf(session)}.svg`,
      plotSvg(judge(session.scenario), optionsFor(session, slide)),
    ),
  radiosCsv: ({ scenario, judgement }: Session): void =>
    download(scenario, '-radios.csv', radiosCsv(judgement.rulings[0].assessment)),
  plotCsv(session: Session): void {
    const { scenario, display, shown } = session;
    download(
      scenario,
      `-${plotOf(session)}.csv`,
      plotCsv(judge(scenario), { ...display, view: plotOf(session) }, shown),
    );
  },
};
