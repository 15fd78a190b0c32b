import { HeadingLevel, ImageRun, Paragraph, TextRun, type Table } from 'docx';
import { paintedPng, plotPng, scenePng } from '../../plots/picture/images';
import { termInText } from '../../wording/step';
import type { Block, Figure, Section } from '../description/blocks';
import { systemFor } from '../../scenario/display';
import { whenDone } from '../../look/slices';
import { mapping, REPORT_MAP } from '../plan/site-paint';
import { planning } from '../plan/site-plan';
import { PLAN_WORDS } from '../plan/words';
import { wordTable } from './table';

/** In px, as drawn and as placed. */
const DRAWN = 640;
const PLACED = 560;

/** What the blocks of one document share. */
export interface Sheet {
  /** Of the text, in twips. */
  width: number;
  /** The library would number every picture 1. */
  nextPictureId: () => number;
}

async function picture({ view, judgement, display, caption }: Figure, id: number): Promise<Paragraph> {
  const options = { display, width: DRAWN, bare: true };
  const png = await (view === 'map'
    ? paintedPng(REPORT_MAP.width, REPORT_MAP.height, async (context) =>
        whenDone(
          mapping(
            context,
            await whenDone(planning(judgement)),
            REPORT_MAP,
            systemFor(display),
            PLAN_WORDS.en,
          ),
        ),
      )
    : view === 'scene'
      ? scenePng(judgement, options)
      : plotPng(judgement, { ...options, view }));
  const { width, height } = await createImageBitmap(png);
  const image = new ImageRun({
    type: 'png',
    data: await png.arrayBuffer(),
    transformation: { width: PLACED, height: (PLACED * height) / width },
    altText: { id: String(id), name: view, title: caption, description: caption },
  });
  return new Paragraph({ keepNext: true, children: [image] });
}

async function wordBlock(block: Block, sheet: Sheet): Promise<(Paragraph | Table)[]> {
  switch (block.kind) {
    case 'table':
      // Word joins two tables that touch.
      return [wordTable(block, sheet.width), new Paragraph({ style: 'gap' })];
    case 'figure':
      return [
        await picture(block, sheet.nextPictureId()),
        new Paragraph({ style: 'hint', text: block.caption }),
      ];
    case 'heading':
      return [new Paragraph({ heading: HeadingLevel.HEADING_2, text: block.text })];
    case 'list':
      return block.items.map((text) => new Paragraph({ bullet: { level: 0 }, text }));
    case 'steps':
      return block.steps.flatMap(({ title, chain }) => [
        new Paragraph({
          style: 'hint',
          numbering: { reference: 'steps', level: 0 },
          keepNext: true,
          spacing: { after: 20 },
          text: title,
        }),
        new Paragraph({ indent: { left: 400 }, text: chain.map(termInText).join(' = ') }),
      ]);
    case 'text': {
      const lead = block.lead ? [new TextRun({ text: `${block.lead} `, bold: true })] : [];
      return [
        new Paragraph({
          style: block.style,
          keepNext: lead.length > 0,
          children: [...lead, new TextRun(block.text)],
        }),
      ];
    }
  }
}

export async function wordSections(
  sections: Section[],
  sheet: Sheet,
  onNewPage = false,
): Promise<(Paragraph | Table)[]> {
  const parts: (Paragraph | Table)[] = [];
  for (const { heading, blocks } of sections) {
    parts.push(
      new Paragraph({
        heading: HeadingLevel.HEADING_1,
        numbering: { reference: 'sections', level: 0 },
        pageBreakBefore: onNewPage && !parts.length,
        text: heading,
      }),
    );
    for (const block of blocks) parts.push(...(await wordBlock(block, sheet)));
  }
  return parts;
}
