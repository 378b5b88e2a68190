// `npm start` checks the example site. `npm start -- <target>` is `curbcut check <target>`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const given = process.argv.slice(2);
const isExample = given.length === 0;

const { status } = spawnSync(
  process.execPath,
  [pathOf('../dist/cli.js'), 'check', ...(isExample ? [pathOf('../examples/site')] : given)],
  { stdio: 'inherit', cwd: process.env.INIT_CWD },
);
// The example's faults are there on purpose.
process.exitCode = isExample && status === 1 ? 0 : (status ?? 2);
