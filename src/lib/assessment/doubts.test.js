import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyScenario, closeTo, judgementFor, resultFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';
import { verdictOf } from '../wording/verdict';

const codes = (input) => resultFor(input).notices.map(({ code }) => code);
const doubts = (input) => resultFor(input).doubts;
const radio = (frequency, power, gain, rest) => ({ frequency, power, gain, ...rest });
const MIMO = radio('2450 MHz', '1 W', '3 dBi', { chains: 4 });

// Worked out apart from this code: the verdict, the ratio, the MPE distance in cm, the EIRP in mW, and the doubts.
// prettier-ignore
test.each([
  ['close in and not exempt', { ...MODEM, distance: '13 cm' }, 'within', 0.985798, 12.9074, 1258.93, ['portable']],
  ['close in, but exempt from SAR testing', { ...MODEM, distance: '15 cm' }, 'within', 0.740444, 12.9074, 1258.93, []],
  ['over the limit is in no doubt', { ...MODEM, distance: '10 cm' }, 'over', 1.666, 12.9074, 1258.93, []],
  ['deep in the near field', radio('2.4 MHz', '10 W', '1 dBi'), 'within', 0.0801457, 5.662, 12589.3, ['near-field']],
  ['in the near field, but exempt', radio('13.56 MHz', '0.5 mW', '0 dBi'), 'within', 0.000101612, 0.201606, 0.5, []],
  ['a tiny ring far from the person', radio('2402 MHz', '10 dBm', '2 dBi', { distance: '30 cm' }), 'within', 0.00140135, 1.12304, 15.8489, []],
  ['chains that would be over if correlated', { ...MIMO, distance: '30 cm' }, 'within', 0.70568, 25.2014, 7981.05, ['correlated']],
  ['correlated chains add in field', { ...MIMO, distance: '30 cm', correlated: 'true' }, 'over', 2.82272, 50.4028, 31924.2, []],
  ['chains stated to be uncorrelated', { ...MIMO, distance: '30 cm', correlated: 'false' }, 'within', 0.70568, 25.2014, 7981.05, []],
  ['Canada limits local exposure above 6 GHz', radio('7 GHz', '100 mW', '0 dBi', { distance: '3 cm', standard: 'ised' }), 'within', 0.884194, 2.82095, 100, ['portable']],
  ['a radar pulse', { frequency: '2450 MHz', power: '20 kW EIRP', duty: '0.01%', standard: 'icnirp-1998' }, 'within', 0.397887, 12.6157, 2000, ['peak']],
  ['six bad minutes in thirty', { frequency: '60 GHz', power: '24 W EIRP', duty: '20%', standard: 'icnirp-2020' }, 'within', 0.95493, 19.5441, 4800, ['peak']],
  ['a field strength is an EIRP', { frequency: '916.5 MHz', power: '108.4 dBuV/m at 3 m' }, 'within', 0.00675788, 1.64413, 20.7549, []],
])('%s', (_, input, verdict, ratio, mpeDistanceCm, eirpMw, expected) => {
  expect(resultFor(input)).toMatchObject({
    verdict,
    ...closeTo({ ratio, mpeDistanceCm }),
    radios: [closeTo({ eirpMw })],
    doubts: expected,
  });
});

test('every doubt is a notice, and stands in the verdict’s own words', () => {
  fc.assert(
    fc.property(anyScenario, (input) => {
      const { doubts, notices, verdict } = resultFor(input);
      const { caveats, reasons } = verdictOf(judgementFor(input));
      const sentence = [...caveats, ...reasons].join(' ');
      expect(verdict === 'over' && doubts.length > 0).toBe(false);
      expect(sentence.includes('does not show compliance')).toBe(doubts.length > 0);
      for (const doubt of doubts)
        expect(sentence).toContain(notices.find(({ code }) => code === doubt).message);
    }),
  );
});

describe('close range', () => {
  const at = (frequency, standard, distance = '10 cm') =>
    doubts({ frequency, power: '0.1 W EIRP', standard, distance });

  test.each(['ised', 'icnirp-2020', 'icnirp-1998'])('is in doubt at any frequency under %s', (standard) =>
    expect([at('60 GHz', standard, '19.9 cm'), at('60 GHz', standard, '20 cm')]).toEqual([['portable'], []]),
  );

  test('is in doubt up to 6 GHz under the FCC', () => {
    const close = (frequency) => doubts({ frequency, power: '1 W EIRP', distance: '10 cm' });
    expect(['6 GHz', '5.9-7.1 GHz', '6.001 GHz'].map(close)).toEqual([['portable'], ['portable'], []]);
  });

  test('says so when an exemption lifts it', () =>
    expect(resultFor({ ...MODEM, distance: '15 cm' }).notices).toEqual([
      { code: 'portable', message: expect.stringContaining('exempt') },
    ]));
});

describe('the near field', () => {
  // λ/2π is 681.6 cm at 7 MHz.
  const hf = (distance) => radio('7-7.3 MHz', '100 W', '0 dBi', { distance });

  test('is a doubt inside λ/2π of the lowest frequency', () =>
    expect([doubts(hf('681 cm')), doubts(hf('682 cm'))]).toEqual([['near-field'], []]));

  test('is only a notice when it holds the distance to keep, and not the person', () =>
    expect(codes(hf('10 m'))).toEqual(['near-field']));

  test('is nothing to a Bluetooth radio 30 cm away', () =>
    expect(codes(radio('2402 MHz', '10 dBm', '2 dBi', { distance: '30 cm' }))).toEqual([]));

  test('ignores a muted radio', () =>
    expect(doubts({ radios: [MODEM, radio('7 MHz', '9 W', '0 dBi', { muted: true })] })).toEqual([]));
});

describe('chains that are not stated to be correlated or not', () => {
  test('get a notice with the correlated total, even with room to spare', () => {
    const { doubts, notices } = resultFor({ ...MIMO, distance: '1 m' });
    expect([doubts, notices]).toEqual([
      [],
      [{ code: 'correlated', message: expect.stringContaining('25.4%') }],
    ]);
  });

  test('get none once it is stated, or with one chain', () =>
    expect(
      [{ correlated: false }, { correlated: true }, { chains: 1 }].flatMap((rest) =>
        codes({ ...MIMO, ...rest, distance: '1 m' }),
      ),
    ).toEqual([]));

  test('are a doubt if they would cost the exemption that lifts another', () => {
    // Pth is 2.74 mW at 2450 MHz and 5 mm. The ERP is 1.40 mW, or 2.80 if correlated; at 3 dBi, 2.68.
    const input = radio('2450 MHz', '0.55 mW', '3.2 dBi', {
      chains: 2,
      distance: '5 mm',
      environment: 'controlled',
    });
    expect(resultFor(input)).toMatchObject({ doubts: ['correlated'], exemption: { exempt: true } });
    expect(doubts({ ...input, gain: '3 dBi' })).toEqual([]);
    expect(doubts({ ...input, correlated: true })).toEqual(['portable', 'near-field']);
  });

  test('leave alone the radios of which it is stated', () =>
    // 6.35% each at 1 m, and four times that if correlated: 31.8% in all.
    expect(
      resultFor({ distance: '1 m', radios: [MIMO, { ...MIMO, correlated: false }] }).notices[0].message,
    ).toContain('31.8%'));
});

describe('bursts under ICNIRP', () => {
  /** A radio whose time-averaged density at 1 m is so many W/m². */
  const giving = (wM2, frequency, percent, rest) => ({
    frequency,
    power: `${(wM2 * 4 * Math.PI * 100) / percent} W EIRP`,
    duty: `${percent}%`,
    ...rest,
  });
  const peak = (standard, radios, rest) =>
    codes({ standard, distance: '1 m', radios, ...rest }).includes('peak');

  /** The same, at 10% given as times. */
  const timed = (wM2, frequency) => ({ ...giving(wM2, frequency, 10), duty: '3 min on, 27 min off' });

  test.each(['icnirp-1998', 'eu'])('may be 1,000 times the limit under %s', (standard) =>
    expect([0.999, 1.001].map((wM2) => peak(standard, [giving(wM2, '2450 MHz', 0.01)]))).toEqual([
      false,
      true,
    ]),
  );

  // The local level for the public in W/m², calculated separately.
  test.each([
    [10, 47.5789, 239.037],
    [29, 10.7166, 52.2494],
    [31, 10, 50],
    [399, 10, 50],
    [401, 10.049, 50.245],
    [900, 20.141, 100.705],
    [1999, 40.006, 200.03],
    [2001, 40, 200],
    [5999, 40, 200],
    [6001, 40.051, 200.255],
    [60_000, 26.646, 133.23],
    [300_000, 20.041, 100.205],
  ])('at %d MHz the worst six minutes may reach %d W/m², and %d for workers', (mhz, ...levels) => {
    // At 20% those six minutes are one burst at full power, five times the average.
    const found = levels.flatMap((level, workers) =>
      [0.9995, 1.0005].map((share) =>
        peak('icnirp-2020', [giving((level * share) / 5, `${mhz} MHz`, 20)], {
          environment: workers ? 'controlled' : 'uncontrolled',
        }),
      ),
    );
    expect(found).toEqual([false, true, false, true]);
  });

  // 3 min at ten times the average may be 40 × 360 (0.05 + 0.95 √0.5) / 180 = 57.74 W/m².
  test('one burst has its own level above 400 MHz, whether it is stated or only possible', () =>
    expect(
      [5.77, 5.78].flatMap((wM2) =>
        [giving(wM2, '3 GHz', 10), timed(wM2, '3 GHz')].map((radio) => peak('icnirp-2020', [radio])),
      ),
    ).toEqual([false, false, true, true]));

  test('up to 400 MHz only the six minutes count', () =>
    expect([1.99, 2.01].map((wM2) => peak('icnirp-2020', [timed(wM2, '399 MHz')]))).toEqual([false, true]));

  test('a duty of 40% can be at most 2.5 times its average', () =>
    expect([15.9, 16.1].map((wM2) => peak('icnirp-2020', [giving(wM2, '3 GHz', 40)]))).toEqual([
      false,
      true,
    ]));

  test('add over the radios, also apart, and of a group only the worst counts', () => {
    const one = giving(4.5, '3 GHz', 10);
    const found = [
      [one],
      [one, one],
      [one, { ...one, position: '22 cm, 2 cm' }],
      [one, { ...one, position: '22 cm, -9 m' }],
      [one, one].map((radio) => ({ ...radio, group: 'A' })),
    ].map((radios) => peak('icnirp-2020', radios));
    expect(found).toEqual([false, true, true, false, false]);
  });

  test('are no concern without a duty, under the 1998 edition’s averaging, or under the other standards', () => {
    expect(peak('icnirp-2020', [giving(90, '3 GHz', 100)])).toBe(false);
    expect(peak('icnirp-1998', [giving(9, '3 GHz', 10)])).toBe(false);
    expect(['fcc', 'ised'].map((id) => peak(id, [giving(5, '3 GHz', 0.01)]))).toEqual([false, false]);
  });
});

test('unread figures are a doubt that no exemption lifts', () => {
  const result = resultFor({ ...MODEM, power: '0.1 mW', unread: 'Boost: 6' });
  expect(result).toMatchObject({ doubts: ['table-unread'], exemption: { exempt: true } });
  expect(result.notices[0].message).toContain('Boost: 6');
});

describe('an exemption', () => {
  test('in Canada names the issue that it follows, and the one that was not read', () =>
    expect(resultFor({ ...MODEM, standard: 'ised' }).exemption.reason).toMatch(
      /Issue 5.*Issue 6.*in force.*not read/,
    ));

  test('beside a verdict of over says that it does not lift the limit', () =>
    expect(resultFor({ ...MODEM, reflection: 'full' })).toMatchObject({
      verdict: 'over',
      exemption: { exempt: true, reason: expect.stringContaining('does not lift the limit') },
    }));

  test('covers sources of at most 1 mW that stand 2 cm apart', () => {
    const exempt = (power, x) =>
      resultFor({
        radios: [0, x].map((cm) => radio('13.56 MHz', power, '0 dBi', { position: `${cm} cm, 0 cm` })),
      }).exemption.exempt;
    expect([exempt('1 mW', 2), exempt('1 mW', 1.99), exempt('1.01 mW', 2)]).toEqual([true, false, false]);
  });
});
