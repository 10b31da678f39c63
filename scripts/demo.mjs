// Runs the committed bundle on the example project, so it needs no install. Further arguments go to `miscall check`.
import { spawnSync } from 'node:child_process';

const cwd = new URL('..', import.meta.url);
const args = ['dist/cli.js', 'check', 'examples/kennel', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
// The example has mistakes on purpose, so finding them is success.
process.exitCode = status === 1 ? 0 : (status ?? 2);
