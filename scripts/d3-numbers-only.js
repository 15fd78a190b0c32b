/**
 * d3-scale can blend colours and dates and format ticks, and a bundler cannot tell that our scales only map numbers
 * to numbers. This takes the place of those two libraries, to keep the element's script small.
 */
const NUMBERS_ONLY = `
  export const interpolate = (a, b) => (t) => a * (1 - t) + b * t;
  const unavailable = () => { throw new Error('Only plain numbers can be scaled in this bundle.'); };
  export {
    interpolate as interpolateNumber, unavailable as interpolateRound, unavailable as piecewise,
    unavailable as format, unavailable as formatPrefix, unavailable as formatSpecifier,
    unavailable as precisionFixed, unavailable as precisionPrefix, unavailable as precisionRound,
  };`;

const ID = '\0d3-numbers-only';

/** @type {import('vite').Plugin} */
export const d3NumbersOnly = {
  name: 'd3-numbers-only',
  enforce: 'pre',
  resolveId: (source, importer) =>
    /^d3-(interpolate|format)$/.test(source) && importer?.includes('d3-scale/') ? ID : undefined,
  load: (id) => (id === ID ? NUMBERS_ONLY : undefined),
};
