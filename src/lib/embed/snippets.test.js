import { expect, test } from 'vitest';
import { assessmentFor, refusalOf } from '../../../tests/support/model.js';
import { HOSTILE, MODEM } from '../../../tests/support/samples.js';
import { isLocal, readSite, snippetFor } from './snippets';

const embedding = {
  assessment: assessmentFor({ ...MODEM, title: HOSTILE }),
  display: {},
  site: 'https://wiki.example/mpe/',
  width: 720,
  height: 600,
  picture: 'plot.png',
};

test('a title cannot end a Markdown or MediaWiki link', () => {
  expect(snippetFor('markdown', embedding)).toMatch(/^\[!\[[^[\]<>|]+\]\(plot\.png\)\]\(https:[^()\s]+\)$/);
  expect(snippetFor('mediawiki', embedding)).toMatch(
    /^\[\[File:plot\.png\|720px\|alt=[^[\]<>|]+\|link=https:[^[\]|\s]+\]\]$/,
  );
});

test('a site address gets its closing slash, and must be a web address', () => {
  expect(readSite('https://wiki.example/a (b)/mpe?x#y')).toBe('https://wiki.example/a%20%28b%29/mpe/');
  expect(refusalOf(() => readSite('javascript:alert(1)'))).toMatch(/site address/);
});

test('localhost is known by each of its names', () => {
  expect(
    ['localhost:1', '127.0.0.1', '[::1]', 'localhost.example'].map((host) => isLocal(`http://${host}/`)),
  ).toEqual([true, true, true, false]);
});
