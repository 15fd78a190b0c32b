import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

export const PEERS = { uplot: 'uPlot', chart: 'Chart.js', plot: 'Observable Plot' };

/** Writes a page for each chart library, and an idle one. Gives each script's gzipped size. */
export async function buildPeers(folder) {
  const sizes = {};
  writeFileSync(`${folder}/idle.html`, '<!doctype html><body>');
  for (const name of Object.keys(PEERS)) {
    const lib = {
      entry: `tests/bench/peers/${name}.js`,
      formats: ['iife'],
      name,
      fileName: () => `${name}.js`,
      cssFileName: name,
    };
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'error',
      build: { outDir: folder, emptyOutDir: false, lib },
    });
    const styles = existsSync(`${folder}/${name}.css`) ? `<link rel="stylesheet" href="${name}.css">` : '';
    writeFileSync(
      `${folder}/${name}.html`,
      `<!doctype html><meta charset="utf-8">${styles}<body><script src="${name}.js"></script>`,
    );
    sizes[name] = gzipSync(readFileSync(`${folder}/${name}.js`)).length;
  }
  return sizes;
}
