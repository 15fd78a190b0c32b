import { test as base, expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { dragUntil } from '../support/gestures.js';
import { serve, serveFolder } from '../support/servers.js';

export { expect };

export const STRICT_HOST = {
  'content-security-policy': "default-src 'self'; style-src 'self'; img-src 'self' data: blob:",
};

export const test = base.extend({
  /** The built site, always under a sub-path and a strict policy. */
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { url, close } = await serveFolder('dist/site', 'tools/rf/', STRICT_HOST);
      await use(url);
      close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),

  /** Every test fails on an uncaught error, a dialog that a script opened, or a request that leaves loopback. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`Dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on(
      'request',
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|data:|blob:|file:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },

  /** Opens HTML on a second origin, as a wiki would. */
  host: async ({ page }, use) => {
    let body;
    const { url, close } = await serve((_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
        .end(`<!doctype html><title>Wiki</title>${body}`),
    );
    await use((html) => {
      body = html;
      return page.goto(url);
    });
    close();
  },
});

export const verdict = (scope) => scope.getByRole('status');

export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const cell = (scope, row, column) =>
  scope
    .getByRole('grid')
    .locator(`[aria-rowindex="${row + 2}"]`)
    .getByRole('gridcell')
    .nth(column);

export const openTab = (page, name) => page.getByRole('tab', { name }).click();

export async function pickFrom(page, menu, item) {
  await button(page, menu).click();
  await button(page, item).click();
}

export async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

export const plot = (scope) => scope.getByRole('img', { name: /^Power density/ });

export const scene = (scope) => scope.getByRole('img', { name: /^Desk from above/ });

export const reads = (locator, pattern) => async () => pattern.test(await locator.innerText());

export async function dragIntoTheRing(scope) {
  await expect(verdict(scope)).toContainText('Within the limit');
  await dragUntil(button(scope, 'Laptop'), reads(verdict(scope), /^Over the limit/), { dx: 9 });
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path());
}

export async function saved(page) {
  await button(page, 'File').click();
  return downloaded(page, 'Save');
}
