import { command } from '../support/command.js';
import { linkOf, WHIP } from '../support/sites.js';
import { button, expect, field, test, verdict, pickFrom } from './fixtures.js';

const BAND = { frequency: '902-928 MHz', power: '1 W', gain: '3 dBi' };

const hasState = (scope, state) => expect(verdict(scope)).toHaveAttribute('data-state', state);

for (const preset of ['metricom-desk', 'rooftop', 'satellite-dish', 'amateur-station'])
  test(`the command, the page, a frame and the report agree on ${preset}`, async ({ page }) => {
    const { state } = JSON.parse(command(['assess', '--preset', preset, '--json']).stdout);
    const [, first, keep] = /^(.*?)\. (.*)$/.exec(
      command(['assess', '--preset', preset]).stdout.split('\n')[1],
    );
    for (const path of ['', 'embed/', 'report/']) {
      await page.goto(`./${path}#preset=${preset}`);
      await hasState(page, state);
      await expect(verdict(page)).toContainText(first);
      await expect(verdict(page)).toContainText(keep);
    }
  });

test('a roof leads with its floor, and the person comes second', async ({ page }) => {
  await page.goto('./#preset=rooftop');
  await hasState(page, 'over');
  await expect(verdict(page)).toHaveText(
    /^\s*Part of the floor is over the limit: 12\d m².*9,226%, FCC category 4\. Keep out to 8\.51 m.*Within the limit: 54\.0% at the person/s,
  );
});

test('a low whip is amber, and its reason unfolds', async ({ page }) => {
  await page.goto(linkOf(WHIP));
  await hasState(page, 'doubt');
  const reason = verdict(page).getByText(/near field, within 3\.0\d+ m/);
  await expect(reason).toBeHidden();
  await button(page, 'Why?').click();
  await expect(reason).toBeVisible();
});

test('a verdict is never green while the floor is still to be searched', async ({ page }) => {
  await page.goto(linkOf({ ...BAND, height: '4 m', distance: '20 m' }));
  await hasState(page, 'within');
  await verdict(page).evaluate((status) => {
    window.seen = [];
    new MutationObserver(() => window.seen.push(status.dataset.state)).observe(status, { attributes: true });
  });
  await field(page, 'Power').fill('500 W');
  await hasState(page, 'over');
  expect(await page.evaluate(() => window.seen)).toEqual(['pending', 'over']);
});

test('a market that is ticked beside the standard decides, also after a drag and in a tag', async ({
  page,
}) => {
  await page.goto(linkOf(BAND));
  await expect(verdict(page)).toContainText('Within the limit: 66.0%');
  await page.getByRole('button', { name: /^Other markets/ }).click();
  await page.getByRole('checkbox', { name: 'ISED (Canada)' }).check();
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toContainText(/Over the limit: 144\.9%.*ISED \(Canada\) decides/s);
  await button(page, 'Laptop').press('ArrowLeft');
  await expect(page).toHaveURL(/compare=ised/);
  await expect(page).not.toHaveURL(/standard=/);
  await pickFrom(page, 'Share', 'Embed');
  await page.getByLabel('Which wiki?').selectOption('MediaWiki');
  await expect(page.getByLabel('Snippet')).toHaveValue(/compare="ised"/);
});

test('the narrowest frame says that a radio is muted', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 300 });
  await page.goto(
    './embed/#r1.frequency=2.4GHz&r1.power=17dBm&r1.gain=1dBi&r2.name=Link&r2.frequency=450MHz&r2.power=50W&r2.gain=0dBi&r2.muted=true',
  );
  await expect(verdict(page).getByText('“Link” is muted.')).toBeInViewport({ ratio: 1 });
});

test('with radios apart the verdict names the antenna that its distance is from', async ({ page }) => {
  await page.goto(
    './#r1.frequency=915MHz&r1.power=4W&r1.gain=1dBi&r2.name=Tag&r2.frequency=2.4GHz&r2.power=1mW&r2.gain=0dBi&r2.position=0cm,10cm&distance=20cm',
  );
  await hasState(page, 'doubt');
  await expect(verdict(page)).toContainText(/at 20 cm .*from “Tag”.*another antenna could be as near/s);
});
