import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { asBuilt, CONTENTS, type Contents } from '../lib/embed/site-contents';
import { fingerprint } from './fingerprint.js';

/** Where a folder has the site, and whose plugin is around it. */
export interface Layout {
  sitePrefix: '' | 'site/';
  wiki?: string;
}

/** The first releases kept no fingerprints. Their files are known by a path, and by what that file always held. */
const MARKS: [path: RegExp, text: RegExp][] = [
  [/^embed\/index\.html$/, /<title>MPE Explorer<\/title>[^]*<h1>MPE Explorer<\/h1>[^]*mpe-explorer\.js/],
  [/^embed\/frame\.css$/, /^\/\* A frame cannot see its host/],
  [/^(\w+\/)?index\.html$/, /<title>MPE Explorer<\/title>[^]*_app\/immutable\/entry\/start\./],
  [/^(\w+\/)?start\.js$/, /__sveltekit_[^]*_app\/immutable\/entry\/start\./],
  [/^(mpe-explorer|learn\/course)\.js$/, /BUNDLED_STYLES/],
  [/^(\w+\/)?third-party-licences\.txt$/, /^# Licenses\s+The app bundles/],
  [/^_app\/immutable\//, /^/],
];
const PLUGIN_MARK = /mpe[ -]?explorer|require\('\.\/\w+\.json'\)/i;

function contentsAt(path: string): Contents | undefined {
  try {
    const contents = JSON.parse(readFileSync(path, 'utf8'));
    return Array.isArray(contents.site) && contents.plugins ? contents : undefined;
  } catch {
    return undefined;
  }
}

const printOf = (bytes: Buffer): string =>
  fingerprint(Buffer.from(asBuilt(bytes.toString('latin1')), 'latin1'));

/**
 * Reads what an export left in `folder`. `listed` names the files that it recorded, and `wrote` says whether a file is
 * still as an export wrote it, given what this one would put there.
 */
export function earlierExport(
  folder: string,
  { sitePrefix, wiki }: Layout,
): { listed: string[]; wrote: (path: string, coming?: Buffer) => boolean } {
  const contents = contentsAt(join(folder, sitePrefix, CONTENTS));
  const recorded = new Map<string, string>();
  for (const [path, print] of Object.entries(contents?.fingerprints ?? {}))
    recorded.set(sitePrefix + path, print);
  for (const [path, text] of Object.entries((wiki && contents?.plugins[wiki]) || {}))
    recorded.set(path, fingerprint(Buffer.from(text)));

  function wrote(path: string, coming?: Buffer): boolean {
    const file = join(folder, path);
    if (!existsSync(file) || !statSync(file).isFile()) return false;
    if (path === sitePrefix + CONTENTS) return contents !== undefined;
    const bytes = readFileSync(file);
    const print = path.endsWith('.html') ? printOf(bytes) : fingerprint(bytes);
    if (print === recorded.get(path) || (coming && print === printOf(coming))) return true;
    if (contents?.fingerprints || recorded.has(path)) return false;
    if (!path.startsWith(sitePrefix)) return PLUGIN_MARK.test(String(bytes));
    const [, mark] = MARKS.find(([name]) => name.test(path.slice(sitePrefix.length))) ?? [];
    return mark?.test(String(bytes)) ?? false;
  }

  return { listed: [...recorded.keys()].filter((path) => !path.split(/[/\\]/).includes('..')), wrote };
}
