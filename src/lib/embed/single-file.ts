import { titleOf } from '../wording/sentences';
import { displayEntries, type Display } from '../scenario/display';
import { writeDocument } from '../scenario/document';
import type { Scenario } from '../scenario/scenario';
import { escapeHtml, htmlPage, inlineScript } from './markup';

/** One page that holds the element's script and the scenario, and so works from a disk. */
export function singleFile(scenario: Scenario, display: Display, elementScript: string): string {
  const attributes = displayEntries(display).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  return htmlPage(
    titleOf(scenario),
    [
      '<style>html{color-scheme:light dark}body{margin:0}</style>',
      '<main>',
      '<h1 style="position:absolute;margin:0;clip-path:inset(50%);font-size:1px">MPE Explorer</h1>',
      `<mpe-explorer${attributes.join('')} style="min-height:100vh"></mpe-explorer>`,
      '</main>',
      // One script, so that the element cannot run without its scenario.
      inlineScript(
        `document.querySelector('mpe-explorer').scenario = ${JSON.stringify(writeDocument(scenario))};\n${elementScript}`,
      ),
    ].join('\n'),
  );
}
