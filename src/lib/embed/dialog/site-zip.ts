import { strFromU8, strToU8, zipSync, type Zippable } from 'fflate';
import { PLUGINS } from '../plugins';
import { asBuilt, CONTENTS, type Contents } from '../site-contents';

/** What `export` writes, as a zip: the site at `here`, or a wiki's plugin with the site inside it. */
export async function siteZip(here: string, wiki?: keyof typeof PLUGINS): Promise<Blob> {
  const read = async (path: string): Promise<Uint8Array> => {
    const response = await fetch(here + path);
    if (!response.ok) throw new Error(`This site has no ${path}.`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    // This copy may have been exported with a scenario to open on.
    return path.endsWith('.html') ? strToU8(asBuilt(strFromU8(bytes))) : bytes;
  };
  const contents: Contents = JSON.parse(strFromU8(await read(CONTENTS)));
  const folder = wiki ? `${PLUGINS[wiki].folder}/` : '';
  const root = wiki ? `${folder}site/` : '';
  const files: Zippable = { [`${root}.nojekyll`]: new Uint8Array() };
  await Promise.all(
    [...contents.site, CONTENTS].map(async (path) => (files[root + path] = await read(path))),
  );
  for (const [path, text] of Object.entries(wiki ? contents.plugins[wiki] : {}))
    files[folder + path] = strToU8(text);
  return new Blob([zipSync(files)], { type: 'application/zip' });
}
