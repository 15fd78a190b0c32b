import { installChromiumIfMissing } from './chromium.js';
import { run } from './setup.js';

run('node', ['scripts/build.js', '--if-stale']);
installChromiumIfMissing();
run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test']);
