export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const note = (what, text) => console.log(`${what.padEnd(46)}${text}`);

export const judge = (what, value, target, unit, detail = '') =>
  note(
    what,
    `${`${value.toFixed(2)} ${unit}`.padEnd(24)}${value <= target ? 'meets ' : 'MISSES'} ${String(target).padEnd(5)}${detail}`,
  );
