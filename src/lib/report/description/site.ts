import { liveRadios } from '../../assessment/exposure';
import type { Ruling } from '../../assessment/judgement';
import { METHODS } from '../../wording/antenna-methods';
import { percent } from '../../wording/format';
import { CATEGORIES } from '../../wording/site';
import { floorFigures, MODEL_LIMITS, regionFigures } from '../../wording/site-figures';
import { hint, section, tableOf, text, type Block, type Cell, type Section, type Subject } from './blocks';
import { placeIn } from './inputs';

/** The highest share on the floor, with the FCC's category there. */
export function worstCell({ floor }: Ruling): Cell {
  if (!floor) return '';
  const { worst, category } = floor;
  return {
    text: percent(worst.ratio),
    note: category && `category ${category}, ${CATEGORIES[category].sign}`,
  };
}

export const modelsInUse = ({ worst }: Subject): string[] => [
  'G is the peak gain, P = EIRP ÷ G the power into the antenna, and R the distance from its nearest part.',
  ...new Set(liveRadios(worst).map(({ radio }) => METHODS[radio.antenna?.kind ?? 'point'].text)),
];

/** Figures that have the same labels, side by side. */
function sideBySide(name: string, columns: { heading: string; figures: [string, string][] }[]): Block {
  const labels = [...new Set(columns.flatMap(({ figures }) => figures.map(([label]) => label)))];
  return tableOf(name, labels, [
    [name, (label) => label],
    ...columns.map(({ heading, figures }): [string, (label: string) => string] => [
      heading,
      (label) => new Map(figures).get(label) ?? '–',
    ]),
  ]);
}

const REACHES = {
  1: 'Within the uncontrolled limit',
  2: 'Up to the controlled limit',
  3: 'Up to ten times that',
  4: 'Beyond',
};

function categoryBlocks({ judgement }: Subject): Block[] {
  const category = judgement.floor?.category;
  if (!category) return [];
  const table = tableOf('The FCC’s categories', [1, 2, 3, 4] as const, [
    [
      'Category',
      (number) => ({ text: String(number), note: number === category ? 'the highest here' : undefined }),
    ],
    ['Exposure', (number) => REACHES[number]],
    ['Sign', (number) => CATEGORIES[number].sign],
    ['What is required', (number) => CATEGORIES[number].duty],
  ]);
  return [
    { kind: 'heading', text: table.name },
    { ...table, wordy: true },
    hint('These follow 47 CFR 1.1307(b) as it took effect on 3 May 2021.'),
  ];
}

function dishBlocks({ worst: own, system, unitOf }: Subject): Block[] {
  const tables = liveRadios(own).flatMap((result) => {
    const figures = regionFigures(result, unitOf(own), system);
    return figures.length ? sideBySide(result.name, [{ heading: 'Power density', figures }]) : [];
  });
  if (!tables.length) return [];
  return [
    { kind: 'heading', text: 'The regions of OET Bulletin 65' },
    ...tables,
    hint(
      'Along the axis of a dish of diameter D: 4 k P / A at the surface, η times that out to D² / 4λ, and k P G / (4π R²) from 0.6 D² / λ, where η = G λ² / (π D)² and λ is the band’s longest wavelength. They do not decide the verdict.',
    ),
  ];
}

export function floorSection(subject: Subject): Section {
  const columns = subject.judgement.rulings.map((ruling) => ({
    heading: ruling.standard.name,
    figures: [
      ...floorFigures(ruling, subject.system),
      // Where the search ended, so that a reader can work out the share there.
      ['The worst place', ruling.floor ? placeIn('m', ruling.floor.worst.place) : ''] as [string, string],
    ],
  }));
  return section('Keep-out distances', [
    sideBySide('The whole floor', columns),
    hint(
      'These come from a search of the floor with the same models, for an upright line 2 m tall. Within 20 cm of an antenna’s nearest part, that antenna is left out of the worst, which other places may equal. Beyond a keep-out distance from every antenna’s foot, no place is over the limit or in doubt. The distance off the floor runs from the antennas themselves, and holds in their main beams too.',
    ),
    ...categoryBlocks(subject),
    ...dishBlocks(subject),
    { kind: 'heading', text: 'Limits of the models' },
    text(MODEL_LIMITS),
  ]);
}
