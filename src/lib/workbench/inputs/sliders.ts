import { efficiencyFor } from '../../scenario/antenna-kinds';
import { tidy } from '../../scenario/number';
import type { Quantity } from '../../scenario/quantity';
import type { Radio, RadioKey } from '../../scenario/scenario';
import { writePower } from '../../scenario/power';
import { fromDecibels } from '../../physics/decibels';
import { withUnit, type Unit } from '../../scenario/units';
import { coverage, type Standard } from '../../standards/standard';

export interface Slider {
  position: number;
  steps: number;
  /** The field's text for a position, in the unit that the field has now. */
  textAt: (position: number) => string;
}

function amountIn(base: number, unit: Unit): number {
  const amount = unit.fromBase(base);
  return Number(unit.symbol.startsWith('dB') ? amount.toFixed(1) : amount.toPrecision(3));
}

const inUnit = (base: number, unit: Unit): string => withUnit(amountIn(base, unit), unit.symbol);

function logSlider(
  base: number,
  least: number,
  most: number,
  steps: number,
  write: (base: number) => string,
): Slider {
  return {
    steps,
    position: Math.round((steps * Math.log(base / least)) / Math.log(most / least)),
    textAt: (position) => write(least * (most / least) ** (position / steps)),
  };
}

/** A frequency of three digits, kept inside the standard's table. */
export function frequencyText(mhz: number, { frequency }: Radio, standard: Standard): string {
  const { lowMHz, highMHz } = coverage(standard);
  return inUnit(Math.min(highMHz, Math.max(lowMHz, mhz)), frequency.unit);
}

export const distanceSlider = ({ base, unit }: Quantity, leastCm: number): Slider =>
  logSlider(Math.max(leastCm, base), leastCm, 1000 * leastCm, 300, (cm) => inUnit(cm, unit));

/** Sliders span what is usual. Typing reaches the rest, and the keys that have none. */
export function radioSlider(input: RadioKey, radio: Radio, standard: Standard): Slider | undefined {
  const { frequency, power, gain, duty } = radio;
  const { lowMHz, highMHz } = coverage(standard);
  const dish = efficiencyFor(radio) !== undefined;
  switch (input) {
    case 'frequency':
      return logSlider(frequency.lowMHz, lowMHz, highMHz, 300, (mhz) => frequencyText(mhz, radio, standard));
    case 'power':
      return logSlider(power.base, 1, 1e6, 300, (mw) => writePower(amountIn(mw, power.unit), power));
    case 'gain':
      return (
        gain &&
        logSlider(gain.base, fromDecibels(-10), fromDecibels(dish ? 70 : 30), dish ? 160 : 80, (ratio) =>
          inUnit(ratio, gain.unit),
        )
      );
    case 'duty':
      return duty.times
        ? undefined
        : { steps: 99, position: tidy(duty.share * 100) - 1, textAt: (position) => `${position + 1}%` };
  }
}
