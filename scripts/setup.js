import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { unlinkTemporaryClone } from './global-git-install.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

unlinkTemporaryClone(ROOT);
// A global install from git hands its own settings down, which would send npm and npx to the wrong folder.
for (const name of Object.keys(process.env))
  if (/^npm_config_(global|location|(global_|local_)?prefix)$/i.test(name)) delete process.env[name];

/**
 * Runs a command in the project, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} words
 * @param {'quiet'} [quiet] Sends its output to standard error.
 * @returns {void}
 */
export function run(command, words, quiet) {
  const { status } = spawnSync(command, words, {
    cwd: ROOT,
    stdio: [0, quiet ? 2 : 1, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {void} */
export function installIfMissing() {
  const { devDependencies } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  if (Object.keys(devDependencies).every((name) => existsSync(`${ROOT}node_modules/${name}/package.json`)))
    return;

  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], 'quiet');
}
