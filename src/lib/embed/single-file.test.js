import { expect, test } from 'vitest';
import { scenarioFor } from '../../../tests/support/model.js';
import { takeDisplay } from '../scenario/display';
import { singleFile } from './single-file';

test('a sweep’s range, which a link may fill with any text, stays text in the single file', () => {
  const { display } = takeDisplay([['range', 'a"><img src=x onerror=alert(1)>, b']]);
  const page = singleFile(scenarioFor({ preset: 'metricom-desk' }), display, '');
  expect(page).toContain('range="a&#34;&#62;&#60;img src=x onerror=alert(1)&#62;, b"');
  expect(page).not.toContain('<img');
});
