import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyScenario, judgementFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';

// Calculated separately: 20 cm; three times 12.9074; twice 25.2014; λ/2π; √(20 kW / (4π × 1000 × 10 W/m²)).
test.each([
  [MODEM, 20],
  [{ ...MODEM, power: '9 W' }, 38.722],
  [{ frequency: '2450 MHz', power: '1 W', gain: '3 dBi', chains: 4 }, 50.403],
  [{ frequency: '2.4 MHz', power: '10 W', gain: '1 dBi' }, 1988.06],
  [{ frequency: '13.56 MHz', power: '0.5 mW', gain: '0 dBi' }, 20],
  [{ frequency: '2450 MHz', power: '20 kW EIRP', duty: '0.01%', standard: 'icnirp-1998' }, 39.894],
])('for %j the distance to keep is %d cm', (input, cm) =>
  expect(judgementFor(input).keepCm / cm).toBeCloseTo(1, 4),
);

test('from the distance to keep outward the verdict is green', () =>
  fc.assert(
    fc.property(anyScenario, fc.double({ min: 1.000001, max: 3, noNaN: true }), (any, times) => {
      const input = { ...any, unread: '' };
      const distance = `${judgementFor(input).keepCm * times} cm`;
      expect(judgementFor({ ...input, distance }).state).toBe('within');
    }),
  ));
