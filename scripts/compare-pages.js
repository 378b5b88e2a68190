// What the two comparisons share.
import { readFileSync } from 'node:fs';
import { launchBrowser } from '../src/browser/launch.js';
import { FileServer } from '../src/targets/file-server.js';
import { readPageFile } from '../src/targets/local-page.js';
import { expandTargets } from '../src/targets/targets.js';

/** Opens each file offline, with the engine as a global, and gives it to `compare`. */
export async function comparePages(names, compare) {
  const targets = await expandTargets(names);
  if (targets.length === 0 || targets.some(({ kind }) => kind !== 'file')) {
    console.error('Name HTML files that exist, their folders, or globs.');
    process.exit(2);
  }
  const engine = readFileSync('dist/curbcut.iife.js', 'utf8');
  const browser = await launchBrowser({ offline: true, say: console.error });
  const server = new FileServer();
  try {
    const page = await browser.newPage();
    for (const { path, root, file } of targets) {
      await page.goto((await server.serve(await readPageFile(path), path, root)).url);
      await page.evaluate(engine);
      await compare(page, file);
    }
    return { version: browser.version(), pages: targets.length };
  } finally {
    server.close();
    await browser.close();
  }
}
