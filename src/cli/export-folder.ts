import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { escapeHtml } from '../lib/embed/markup';
import { PLUGINS } from '../lib/embed/plugins';
import { CONTENTS } from '../lib/embed/site-contents';
import { OPENING_META, readLink } from '../lib/scenario/link';
import { refuse } from '../lib/scenario/refusal';
import { quote, quotedList } from '../lib/scenario/text';
import { earlierExport, type Layout } from './earlier-export';
import { built, refuseFor } from './files';
import { writeOutputs } from './output';

type Files = Map<string, Buffer>;

const builtFiles = (folder: string, prefix = ''): Files =>
  new Map(
    readdirSync(built(folder), { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => statSync(built(`${folder}/${path}`)).isFile())
      .map((path) => [prefix + path, readFileSync(built(`${folder}/${path}`))]),
  );

/** Fills an empty folder, or one that holds our script. It replaces and removes only what an export wrote. */
function writeFolder(out: string, files: Files, layout: Layout): void {
  const holds = (path: string): boolean => existsSync(join(out, path));
  const [script, contents, noJekyll] = ['mpe-explorer.js', CONTENTS, '.nojekyll'].map(
    (path) => layout.sitePrefix + path,
  );
  try {
    if (existsSync(out) && readdirSync(out).length && !holds(script) && !holds(contents))
      refuse(
        'out',
        `${quote(out)} holds other files, which could be overwritten. Choose a new or empty folder.`,
      );
    const { listed, wrote } = earlierExport(out, layout);
    const theirs = [...files.keys()].filter((path) => holds(path) && !wrote(path, files.get(path)));
    if (theirs.length)
      refuse(
        'out',
        `${quote(out)} holds ${quotedList(theirs, 5)}, which no export wrote in that form, so nothing was changed. Move what is yours away, or choose another folder.`,
      );
    const stale = listed.filter((path) => !files.has(path) && wrote(path));
    // Without it, GitHub Pages leaves out folders such as _app.
    if (!holds(noJekyll)) files.set(noJekyll, Buffer.alloc(0));
    // The list goes last, so that an export which is cut short can be run again.
    const ordered = [...files].sort(([a], [b]) => Number(a === contents) - Number(b === contents));
    writeOutputs(ordered.map(([path, bytes]) => [join(out, path), bytes]));
    for (const path of stale) rmSync(join(out, path));
  } catch (error) {
    refuseFor('out', out, error);
  }
}

/** With a link, the explorer, the report and the embed open on it when their address has none of its own. */
export function exportSite(out: string, link?: string): void {
  const files = builtFiles('site');
  if (link) {
    readLink(link);
    const opening = `<meta name="${OPENING_META}" content="${escapeHtml(link)}" />`;
    for (const page of ['index.html', 'report/index.html', 'plan/index.html', 'embed/index.html'])
      files.set(page, Buffer.from(String(files.get(page)).replace('</title>', () => `</title>${opening}`)));
  }
  writeFolder(out, files, { sitePrefix: '' });
}

/** Writes a wiki's plugin with the site inside it, and gives the steps that install it. */
export function exportPlugin(wiki: keyof typeof PLUGINS, out: string): string {
  const { folder, into, setting } = PLUGINS[wiki];
  if (basename(resolve(out)) !== folder)
    refuse('out', `the wiki finds the plugin only in a folder named ${folder}. Write --out ${folder}.`);
  const files = new Map([...builtFiles(`plugins/${wiki}`), ...builtFiles('site', 'site/')]);
  writeFolder(out, files, { sitePrefix: 'site/', wiki });
  return [
    `To install it, move that folder into the wiki's ${into}.`,
    setting && `Then add this line to ${setting.file}:\n  ${setting.line}`,
    `The web server must serve ${into}${folder}/site/ as plain files.`,
    'An author can then write:\n  <mpe-explorer frequency="915 MHz" power="1 W" gain="1 dBi" view="curve" />',
  ]
    .filter(Boolean)
    .join('\n');
}
