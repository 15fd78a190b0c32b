import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { command } from '../support/command.js';
import { closeTo } from '../support/model.js';
import { MODEM, TABLE_WITH_SLIP } from '../support/samples.js';
import { serve } from '../support/servers.js';
import { radioSheet, workbookOf } from '../support/workbook.js';

const cwd = mkdtempSync(join(tmpdir(), 'mpe-command-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'one.json'), JSON.stringify({ version: 1, radios: [MODEM] }));
writeFileSync(join(cwd, 'two.json'), JSON.stringify({ version: 1, radios: [MODEM, MODEM] }));

const run = (line, input) => command(line.split(' '), { cwd, input });

test('assess prints a readable assessment', () => {
  expect(run('assess --preset metricom-desk').stdout).toMatch(
    /Over the limit: 103\.3% at 12\.7 cm[^]*f\/1500 = 0\.601[^]*Not exempt[^]*SAR/,
  );
});

test('--compare prints each market, and --check judges them all', () => {
  // 2 W at 902 MHz and 20 cm is 3.979 W/m², against 6.013 for the FCC and 2.740 in Canada.
  expect(
    run('assess --frequency 902MHz --power 2W --gain 0dBi --compare ised --model X --check'),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^Over the limit: 145\.2%[^]*ISED \(Canada\) decides[^]*FCC: within the limit, 66\.2%/,
    ),
  });
});

test('--sheet chooses among the sheets of a workbook, and --rows makes rows take turns', async () => {
  const sheets = { Low: radioSheet(10), High: [...radioSheet(20), [2462, 20, 3]] };
  writeFileSync(join(cwd, 'book.xlsx'), workbookOf(sheets));
  expect(run('assess book.xlsx')).toMatchObject({ status: 2, stderr: expect.stringMatching(/--sheet/) });
  const ratio = (flags) => JSON.parse(run(`assess book.xlsx --json --sheet High${flags}`).stdout).ratio;
  expect(ratio('')).toBeCloseTo(2 * 0.0396945, 6);
  expect(ratio(' --rows alternatives')).toBeCloseTo(0.0396945, 6);
});

test('--json prints the public fields, unrounded, with keys over the file', () => {
  expect(JSON.parse(run('assess one.json --distance 5in --json').stdout)).toMatchObject({
    verdict: 'over',
    ...closeTo({ ratio: 1.03292, distanceCm: 12.7, mpeDistanceCm: 12.9074 }),
    radios: [
      closeTo({
        frequencyMHz: 902,
        eirpMw: 1258.93,
        densityMwCm2: 0.62113,
        limitMwCm2: 0.601333,
        ratio: 1.03292,
        mpeDistanceCm: 12.9074,
      }),
    ],
    doubts: [],
    exemption: { exempt: false },
    notices: [{ code: 'portable' }],
  });
});

test('only --check turns being over the limit into status 1', () => {
  expect(
    ['metricom-desk', 'metricom-desk --check', 'metricom-lid-12 --check'].map(
      (rest) => run(`assess --preset ${rest}`).status,
    ),
  ).toEqual([0, 1, 0]);
});

test('--strict also fails on a doubt, which --check passes and the verdict spells out', () => {
  const statuses = ['5in', '13cm', '15cm'].map((distance) =>
    ['--check', '--strict'].map((flag) => run(`assess one.json --distance ${distance} ${flag}`).status),
  );
  expect(statuses).toEqual([
    [1, 1],
    [0, 1],
    [0, 0],
  ]);
  expect(run('assess one.json --distance 13cm').stdout).toMatch(
    /^Within the limit: 98\.6%.*Keep 20 cm.*\nThis does not show compliance: SAR.*\n.*have SAR tested/,
  );
});

test('unread figures fail --strict until they are set aside', () => {
  const table = 'Frequency (MHz),Power (dBm),Gain (dBi),Boost\n2437,20,3,6';
  expect(run('assess - --strict', table)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Boost: 6'),
  });
  expect(command(['assess', '-', '--strict', '--unread', ''], { input: table }).status).toBe(0);
});

test('a value that looks like a flag can be given after an equals sign', () =>
  expect(run('assess --preset metricom-desk --title=--check --check')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^--check\n/),
  }));

test('a negative value can follow its flag', () =>
  expect(run('assess --frequency 2GHz --power -10dBm --gain -3dBi').stdout).toContain('-10 dBm, -3 dBi'));

test('a table on standard input is assessed and checked', () => {
  const table = TABLE_WITH_SLIP.replace('Level', 'Power (dBm)');
  expect(JSON.parse(run('assess - --json --distance 5cm', table).stdout)).toMatchObject({
    distanceCm: 5,
    audit: { disagreeingRows: [2] },
  });
  expect(run('assess -', table).stdout).toMatch(/Understates exposure\. Row 2.*\/20/);
});

test.each([
  ['assess', /frequency/],
  ['assess --preset metricom-desk --power 30', /power.*no unit/],
  ['assess --preset metricom-desk --tolerence 2dB', /tolerance/],
  ['assess --preset metricom-desk --tolerence=2dB', /Did you mean “--tolerance”/],
  ['assess --preset metricom-desk --strikt', /Did you mean “--strict”/],
  ['assess --preset metricom-desk –check', /Did you mean “--check”/],
  ['assess --preset metricom-desk --check=yes', /takes no value/],
  ['assess --preset metricom-desk --title --check', /--title needs a value/],
  ['assess --preset metricom-desk --name --power=9W', /--name needs a value/],
  ['assess --preset metricom-desk --unread --strict', /--unread needs a value/],
  ['assess --preset metricom-desk --group -h', /--group needs a value/],
  ['plot one.json --out --view limits', /--out needs a value/],
  ['assess one.json --power 9W --power 1W', /twice/],
  ['assess two.json --power 1W', /several radios/],
  ['assess missing.json', /no such file/],
  ['assess .', /folder/],
  ['assess one.json two.json', /too many/],
  ['asess', /assess/],
  ['--port http', /port/],
  ['plot one.json --view desk --out desk.csv', /view/],
  ['export site', /--out/],
  ['export pdf --out x', /site, html, scorm, mediawiki or dokuwiki/],
  ['export site --out .', /other files/],
  ['export html --out one.json/x', /is a file/],
  ['export scorm --pass-mark 101 --out x', /pass mark/],
])('"%s" ends with status 2, a cause and no stack trace', (line, cause) => {
  const { status, stdout, stderr } = run(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a port that is in use is refused', async () => {
  const { url, close } = await serve(() => {});
  const { status, stderr } = run(`serve --port ${new URL(url).port}`);
  close();
  expect([status, stderr]).toEqual([2, expect.stringContaining('in use')]);
});

test.each(['one.json --view desk', '--preset rooftop --view desk', '--preset three-antennas'])(
  'plot %s is a slide in PNG',
  (what) => {
    run(`plot ${what} --width 960 --aspect 16:9 --out slide.png`);
    const png = readFileSync(join(cwd, 'slide.png'));
    rmSync(join(cwd, 'slide.png'));
    expect([String(png.subarray(1, 4)), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      1920,
      1080,
    ]);
    // A blank one packs into a few kB.
    expect(png.length).toBeGreaterThan(50_000);
  },
);

test('an exported site tells GitHub Pages to keep its _app folder', () => {
  run('export site --out pages');
  expect(readFileSync(join(cwd, 'pages/.nojekyll'), 'utf8')).toBe('');
});

test('plot writes the same bytes on each run', () => {
  run('plot one.json --out figures/plot.svg');
  expect(readFileSync(join(cwd, 'figures/plot.svg'), 'utf8')).toBe(run('plot one.json').stdout);
  expect(run('plot one.json').stdout).toMatch(/^<\?xml[^]*41\.6%/);
});
