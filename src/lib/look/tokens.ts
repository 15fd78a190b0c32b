import type { State } from '../assessment/result-types';

/** Every colour, as literal hex, since canvases and exported pictures cannot read CSS variables. */
const light = {
  page: '#f4f3ef',
  surface: '#ffffff',
  sunken: '#f1f2f4',
  ink: '#1b2430',
  muted: '#535e6b',
  line: '#d8dbe0',
  edge: '#858e9a',
  grid: '#e9ebee',
  accent: '#0b5cbd',
  accentWash: '#e6effb',
  onAccent: '#ffffff',
  within: '#0b6b4a',
  withinWash: '#e3f3ea',
  over: '#b3201a',
  overWash: '#fde9e6',
  doubt: '#8a5200',
  doubtWash: '#fdf0cf',
  floor: '#e7e6e1',
  desk: '#faf7f0',
  deskEdge: '#b9ac94',
  metal: '#c9ced6',
  keys: '#454d59',
  casing: '#2b333f',
  skin: '#d9a583',
  hair: '#4a3528',
  shirt: '#3f78b5',
  sleeve: '#5a8ec6',
  chair: '#59616d',
  mug: '#4f9a94',
  lit: '#e8001c',
  onAntenna: '#ffffff',
  coffee: '#5b3b25',
  heat: ['#fbf2d9', '#fbe9bb', '#fadc9a', '#f8c67c', '#f3a088', '#e97c69', '#d4554b'],
  series: [
    '#8a3fb0',
    '#08767d',
    '#a85400',
    '#b02a72',
    '#4f6f12',
    '#4a4fc4',
    '#7a5c3e',
    '#1f6f9f',
    '#7d6608',
    '#5b5f78',
  ],
};

export type Palette = typeof light;

const dark: Palette = {
  page: '#10151c',
  surface: '#19202a',
  sunken: '#222b37',
  ink: '#e9edf2',
  muted: '#a5b0bd',
  line: '#323c49',
  edge: '#727f8f',
  grid: '#262f3b',
  accent: '#78b4fb',
  accentWash: '#1b304a',
  onAccent: '#0b1522',
  within: '#62d6a4',
  withinWash: '#14322a',
  over: '#ff9488',
  overWash: '#40201f',
  doubt: '#f5c65f',
  doubtWash: '#3a2f12',
  floor: '#141a22',
  desk: '#252a31',
  deskEdge: '#666256',
  metal: '#8b95a3',
  keys: '#262d37',
  casing: '#0b0f14',
  skin: '#cf9b79',
  hair: '#5f4535',
  shirt: '#4a85c4',
  sleeve: '#6399d2',
  chair: '#465060',
  mug: '#5aa9a2',
  lit: '#ff3347',
  onAntenna: '#ffffff',
  coffee: '#3d2819',
  heat: ['#302f2f', '#3d382d', '#50442b', '#6b5229', '#873c31', '#a8453a', '#cf5a4b'],
  series: [
    '#cf9cf0',
    '#55cfd6',
    '#f5ab5c',
    '#f58fc2',
    '#b1d468',
    '#a3a8ff',
    '#d1ad8a',
    '#7cc4ee',
    '#e0cb5e',
    '#b4b8d0',
  ],
};

export const PALETTES = { light, dark };

/** A radio's colour, the same in the list, the scene and the plot. */
export const radioColour = ({ series }: Palette, index: number): string => series[index % series.length];

const DASHES = ['8 4', '2 3', '10 3 2 3', '4 4', '14 4'];

/** An option's colour and dash, the same in the list, the scene and the plots. */
export const optionStroke = ({ series }: Palette, index: number): { stroke: string; dash: string } => ({
  stroke: series[index],
  dash: DASHES[index],
});

/** The person's own marker. It is never green, which is kept for a whole verdict. */
export const personColour = (palette: Palette, state: State): string =>
  palette[state === 'within' ? 'accent' : state];

export const FONT =
  "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Liberation Sans', Arial, sans-serif";

const SIZES = { gap: '12px', pad: '16px', radius: '12px', font: FONT };

/** The tokens as an inline style. */
export const variablesOf = (palette: Palette): string =>
  Object.entries({ ...palette, ...SIZES })
    .filter(([, value]) => typeof value === 'string')
    .map(([name, value]) => `--${name}:${value}`)
    .join(';');
