import type { Judgement } from '../../assessment/judgement';
import { otherNotices } from '../../wording/notices';
import { disclaimerOf, radioInWords, titleOf } from '../../wording/sentences';
import { firstSentence, verdictLines, verdictOf } from '../../wording/verdict';
import { fitted, wrapped } from '../../look/labels';
import type { Palette } from '../../look/tokens';
import { optionsInWords } from '../../wording/comparison';
import type { LengthSystem } from '../../scenario/units';

interface CaptionLine {
  text: string;
  y: number;
  size: number;
  bold: boolean;
  colour: string;
}

/** The words that let a picture stand alone. The plot goes at `plotTop`. */
interface Caption {
  lines: CaptionLine[];
  plotTop: number;
  height: number;
}

export const CAPTION_MARGIN = 12;
const MOST_RADIOS = 4;

export function captionOf(
  judgement: Judgement,
  system: LengthSystem,
  width: number,
  plotHeight: number,
  palette: Palette,
): Caption {
  const { state, deciding } = judgement;
  const { scenario, radios } = deciding.assessment;
  const verdict = verdictOf(judgement, system);
  const room = width - 2 * CAPTION_MARGIN;
  const lines: CaptionLine[] = [];
  let y = 6;
  const write = (whole: string, size: number, colour: string, bold = false): void => {
    for (const text of wrapped(whole, room, bold ? size * 1.06 : size))
      lines.push({ text, y: (y += size + 5), size, bold, colour });
  };

  write(fitted(titleOf(scenario), 1.8 * room, 17), 16, palette.ink, true);
  write(
    `${judgement.options.length ? `The scenario${radios.length > 1 ? '' : `, ${radioInWords(radios[0].radio, system)}`}. ` : ''}${firstSentence(verdict)}`,
    13,
    palette[state === 'pending' ? 'ink' : state],
    true,
  );
  for (const line of verdictLines(verdict)) write(line, 13, palette.ink);
  const plotTop = y + 10;
  y = plotTop + plotHeight;
  for (const line of [...verdict.reasons, verdict.markets.join(' ')].filter(Boolean))
    write(line, 12, palette.ink);
  optionsInWords(judgement, system).forEach((line, index) => {
    const { state: own } = judgement.options[index];
    write(line, 13, palette[own === 'pending' ? 'ink' : own], true);
  });
  for (const { name, radio } of radios.slice(0, MOST_RADIOS))
    write(
      `${fitted(name, 200)}${radio.muted ? ' (muted)' : ''}: ${radioInWords(radio, system)}`,
      12,
      palette.ink,
    );
  if (radios.length > MOST_RADIOS)
    write(
      `and ${radios.length - MOST_RADIOS} more, all in the result unless muted or outdone in their group`,
      12,
      palette.ink,
    );
  write(`${verdict.rules}: ${scenario.standard.citation}. ${disclaimerOf(scenario)}`, 12, palette.muted);
  for (const { message } of otherNotices(deciding, system))
    if (!verdict.reasons.includes(message)) write(message, 12, palette.muted);
  return { lines, plotTop, height: y + 12 };
}

export const noCaption = (height: number): ReturnType<typeof captionOf> => ({
  lines: [],
  plotTop: 0,
  height,
});
