import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

/**
 * For `npm install --global git+…`, npm links its temporary clone into the global folder, unpacks the package through
 * that link, and deletes the clone. Putting an empty folder in the link's place lets the package land where it should.
 * @param {string} root
 * @returns {void}
 */
export function unlinkTemporaryClone(root) {
  const prefix = process.env.npm_config_global_prefix;
  // While that variable is set, npm's inner install still needs the link.
  if (!prefix || process.env._PACOTE_NO_PREPARE_ || !basename(root).startsWith('git-clone')) return;
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/mpe-explorer');
  if (!existsSync(link) || !lstatSync(link).isSymbolicLink() || realpathSync(link) !== realpathSync(root))
    return;
  unlinkSync(link);
  mkdirSync(link);
}
