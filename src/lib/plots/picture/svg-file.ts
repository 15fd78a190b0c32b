import type { Display } from '../../scenario/display';

export interface PictureOptions {
  view: 'curve' | 'limits' | 'sweep';
  /** Its width over its height. The plot takes what the words leave, but no less than it needs. */
  aspect?: number;
  display: Display;
  width: number;
  /** Leaves out the words around the plot, for a page that has its own. */
  bare?: boolean;
}

const LEAST_PLOT = 160;

/** The height of a plot under and over words that take `wordsPx`. */
export const heightIn = (width: number, aspect: number, wordsPx: number): number =>
  Math.max(LEAST_PLOT, Math.round(width / aspect) - wordsPx);

export const plotHeightFor = (width: number): number => Math.round(Math.max(300, width * 0.56));

/** Of a PNG's pixels to the picture's. */
export const PIXEL_RATIO = 2;

/** The scene is painted, so its SVG file holds it as pixels. */
export function asSvg(address: string, widthPx: number, heightPx: number): string {
  const size = `width="${widthPx / PIXEL_RATIO}" height="${heightPx / PIXEL_RATIO}"`;
  return svgFile(`<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${address}"/></svg>`);
}

/** Turns rendered markup into a file of XML, without Svelte's comments. */
export function svgFile(markup: string): string {
  const xml = markup
    .replace(/<!--.*?-->/g, '')
    .replace(/><\/(path|rect)>/g, '/>')
    .replaceAll(']]>', ']]&gt;')
    .replaceAll('&nbsp;', '&#160;');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.trim().replace(/>\s*<(?!\/text)/g, '>\n<')}\n`;
}
