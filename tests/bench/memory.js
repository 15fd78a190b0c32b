import { centreOf } from '../support/gestures.js';
import { sweep } from './frames.js';

/** Heap after `work`, as a share of the heap after `warmUp`. */
async function growth(page, warmUp, work) {
  const session = await page.context().newCDPSession(page);
  const heap = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  await warmUp();
  const before = await heap();
  await work();
  const after = await heap();
  await page.close();
  return after / before - 1;
}

export async function growthInDrag(browser, site) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site);
  const start = await centreOf(page.getByRole('button', { name: 'Laptop' }));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  return growth(
    page,
    () => sweep(page, start, 1000),
    () => sweep(page, start, 5000),
  );
}

export async function growthInElements(browser, site) {
  const page = await browser.newPage();
  await page.goto(`${site}embed/`);
  const cycle = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 100; count++) {
        const element = document.createElement('mpe-explorer');
        document.body.prepend(element);
        scrollTo(0, 0);
        while (!element.shadowRoot.querySelector('canvas[width]')) await new Promise(requestAnimationFrame);
        element.remove();
      }
    });
  return growth(page, cycle, cycle);
}
