import type { Rows } from '../physics/antennas/sampling';
import { toDecibels } from '../physics/decibels';
import { fold } from './number';
import { MAX_PATTERN_ROWS } from './pattern';
import { writePattern } from './pattern-writing';
import { readFrequency, readGain } from './quantity';
import { attempt, refuse } from './refusal';
import { quote } from './text';
import { InputError } from './input-error';

const MAX_PATTERN_BYTES = 500_000;
const WIDEST_GAP = 15;
const STEEPEST_PEAK = 45;
const DEEPEST_DB = 1000;

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export function checkPatternSize(bytes: number): void {
  if (bytes > MAX_PATTERN_BYTES) refuse('pattern', 'the file is larger than 500 kB, which no pattern needs.');
}

interface Section {
  count?: number;
  rows: Rows;
}

function sectionsOf(text: string): { header: Map<string, string>; cuts: Map<string, Section> } {
  const header = new Map<string, string>();
  const cuts = new Map<string, Section>();
  let open: Section | undefined;
  text.split(/\r\n|[\r\n]/).forEach((line, index) => {
    const words = fold(line.replace(/[\ufeff\p{Cc}]/gu, ' '))
      .split(/[ ;]+/)
      .filter(Boolean);
    if (!words.length) return;
    const key = words[0].toLowerCase().replace(/:$/, '');
    const faulty = (cause: string): never => refuse('pattern', `line ${index + 1}, ${quote(line)}, ${cause}`);
    if ((key === 'horizontal' || key === 'vertical') && /^\d*$/.test(words.slice(1).join(' '))) {
      if (cuts.has(key)) faulty(`starts a second ${key} cut. Give one pattern to a file.`);
      cuts.set(key, (open = { count: words[1] ? Number(words[1]) : undefined, rows: [] }));
    } else if (open && !/^(comment|#)/.test(key)) {
      if (words.length !== 2 || !words.every((word) => NUMBER.test(word)))
        faulty('is not an angle and a loss.');
      const [degrees, db] = words.map((word) => Number(word.replace(',', '.')));
      if (db < 0) faulty('has a negative loss. An MSI file gives losses in positive dB below the peak.');
      if (Math.abs(degrees) > 360) faulty('has an angle beyond 360°.');
      open.rows.push([degrees, Math.min(DEEPEST_DB, db)]);
    } else if (/^(gain|freq)/.test(key)) {
      const name = key.startsWith('gain') ? 'gain' : 'frequency';
      if (header.has(name)) faulty(`gives the ${name} a second time.`);
      // A unit may stand before the figure or after it, in brackets or not: "GAIN (dBi) 17", "GAIN 17[dBi]".
      const bare = words.join(' ').replace(/ ?[([] ?(db[id]|[kmg]hz) ?[)\]]/gi, ' $1');
      const [, unit = '', value] = /^[a-z]+[ _]?(db[id]|[kmg]hz)?:? ?(.*)$/i.exec(bare) ?? [];
      if (value) header.set(name, `${value} ${unit}`.trim());
    }
  });
  return { header, cuts };
}

/** In order of angle, with the least loss at 0. Where an angle comes twice, as 0° and 360° do, the lesser loss counts. */
function cutNamed(name: string, section?: Section): Rows {
  if (!section?.rows.length)
    refuse('pattern', `the file has no ${name} cut. It must be an MSI (Planet) file.`);
  const { count = 0, rows } = section;
  if (rows.length < count)
    refuse('pattern', `the ${name} cut has ${rows.length} of its ${count} rows, so the file was cut short.`);
  if (rows.length > MAX_PATTERN_ROWS)
    refuse('pattern', `the ${name} cut has ${rows.length} rows, and at most ${MAX_PATTERN_ROWS} are read.`);
  const least = Math.min(...rows.map(([, db]) => db));
  const byAngle = new Map<number, number>();
  for (const [degrees, db] of rows) {
    const angle = (Math.round((degrees + 360) * 1000) % 360_000) / 1000;
    byAngle.set(angle, Math.min(db - least, byAngle.get(angle) ?? Infinity));
  }
  const sorted = [...byAngle].sort(([a], [b]) => a - b);
  sorted.forEach(([angle], index) => {
    const next = sorted[index + 1]?.[0] ?? sorted[0][0] + 360;
    if (next - angle > WIDEST_GAP)
      refuse(
        'pattern',
        `the ${name} cut has no rows between ${angle}° and ${next}°, where a lobe could hide.`,
      );
  });
  return sorted;
}

function checkUpright(vertical: Rows): void {
  const offHorizon = (degrees: number): number => Math.min(degrees % 180, 180 - (degrees % 180));
  const steep = Math.min(...vertical.filter(([, db]) => !db).map(([degrees]) => offHorizon(degrees)));
  if (steep > STEEPEST_PEAK)
    refuse(
      'pattern',
      `its vertical cut peaks ${Math.round(steep)}° from the horizon, so it is probably turned, and would hide the beam. In an MSI file 0° is ahead and 90° down.`,
    );
}

function inHeader<T>(
  name: string,
  text: string | undefined,
  unit: string,
  read: (text: string) => T,
): T | undefined {
  if (text === undefined) return undefined;
  const value = attempt(() => read(/\d$/.test(text) ? `${text} ${unit}` : text));
  return value instanceof InputError
    ? refuse('pattern', `its ${name}, ${quote(text)}, cannot be read.`)
    : value;
}

/** Reads a maker's MSI (Planet) file, and gives the text in which a scenario holds it. */
export function readMsi(text: string): string {
  checkPatternSize(text.length);
  const { header, cuts } = sectionsOf(text);
  const [horizontal, vertical] = ['horizontal', 'vertical'].map((name) => cutNamed(name, cuts.get(name)));
  checkUpright(vertical);
  // The format's own unit is dBd, which is also the higher reading.
  const gain = inHeader('GAIN', header.get('gain'), 'dBd', readGain);
  const band = inHeader('FREQUENCY', header.get('frequency'), 'MHz', readFrequency);
  return writePattern({
    horizontal,
    vertical,
    gainDbi: gain && toDecibels(gain.base),
    frequencyMHz: band && (band.lowMHz + band.highMHz) / 2,
  });
}
