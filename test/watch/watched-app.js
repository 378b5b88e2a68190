import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createServer } from 'vite';
import { installedBrowsers } from '../../src/browser/installed.js';
import { pinnedBrowser } from '../../src/browser/pinned.js';
import { linkPackages, withPackedPackage } from '../harness/packed-app.js';

const require = createRequire(join(process.cwd(), 'package.json'));
const RUNNER = join(dirname(require.resolve('@playwright/test/package.json')), 'cli.js');

/** The app in test/pages/watched-app, with the packed package, on its development server. */
export async function startWatchedApp() {
  const { folder, remove } = withPackedPackage('watched-app');
  const { dependencies } = require('./package.json');
  linkPackages(folder, [
    ...Object.keys(dependencies),
    '@playwright/test',
    '@vitejs/plugin-react',
    'react',
    'react-dom',
  ]);
  const server = { host: '127.0.0.1', port: 0, watch: null };
  const optimizeDeps = { include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'] };
  const vite = await (await createServer({ root: folder, logLevel: 'error', server, optimizeDeps })).listen();
  const origin = `http://127.0.0.1:${vite.httpServer.address().port}`;
  const [installed] = installedBrowsers();
  const browser = installed ? { executablePath: installed } : await pinnedBrowser(console.error);
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined);

  /** Runs Playwright Test's command. `variables` are those that the app's configuration and fixtures read. */
  async function run(args, variables = {}) {
    for (const name of ['report.json', 'results.json']) rmSync(join(folder, name), { force: true });
    const { PATH, HOME } = process.env;
    const own = { BASE_URL: origin, BROWSER_PATH: browser.executablePath, NO_COLOR: '1' };
    const options = { cwd: folder, env: { PATH, HOME, ...browser.env, ...own, ...variables } };
    const { status, output } = await new Promise((resolve) =>
      execFile(process.execPath, [RUNNER, ...args], options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, output: stdout + stderr }),
      ),
    );
    const [report, results] = ['report.json', 'results.json'].map((name) => JSON.parse(read(name) ?? 'null'));
    return { status, output, report, results };
  }
  return { folder, origin, read, run, close: () => vite.close().finally(remove) };
}
