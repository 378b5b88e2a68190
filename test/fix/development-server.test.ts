import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { PageSampler } from '../../src/checker/page-sampler.js';
import { withChecker } from '../../src/checker/with-checker.js';
import { withPage } from '../../src/checker/with-page.js';
import { settingsOf } from '../../src/config/check-options.js';
import { DevelopmentServerVerifier } from '../../src/fix/verify/verifiers/development-server.js';
import { BuildNeeds } from '../../src/fix/verify/verifiers/needs-build.js';
import { SourceFiles } from '../../src/source/source-files.js';
import { folderWith } from '../harness/files.js';

const FILES = {
  'index.html':
    '<!doctype html><html lang="en"><title>Ferries</title><p>Fares</p><script type="module" src="/main.ts"></script>',
  'main.ts':
    'import styles from "./p.module.css";\nconst p = document.querySelector("p");\np.className = styles.dim;\np.tabIndex = 2;\n',
  'p.module.css': '.dim { color: #999 }\n',
  'unused.ts': 'export const pier = "north";\n',
};

test('Vite shows each version of the files before the work starts, and the files end as they were', async () => {
  const root = folderWith(FILES);
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => vite.close());
  const url = (await vite.listen()).resolvedUrls.local[0];
  const target = { kind: 'remote', url, home: new URL(url).origin };
  const files = await SourceFiles.within([root]);
  async function edit(name, from, text) {
    const file = await files.local(join(root, name));
    const start = file.text.indexOf(from);
    return { file, start, end: start + from.length, text };
  }
  const [index, colour] = [await edit('main.ts', '2', '0'), await edit('p.module.css', '#999', '#767676')];
  const unused = await edit('unused.ts', 'north', 'south');

  await withChecker(settingsOf({ offline: true, root }), async (checker) => {
    const sampler = new PageSampler(checker, [{ target, page: {} }], files);
    const verifier = new DevelopmentServerVerifier(new BuildNeeds([]), checker.journal, sampler);
    const read = ({ state }) =>
      state.stage.page.$eval('p', (paragraph) => `${paragraph.tabIndex} ${getComputedStyle(paragraph).color}`);
    const look = async (preview) => [
      await withPage(checker, target, { files, preview }, read),
      ...preview.unshown.values(),
    ];
    const seenWith = (...edits) => verifier.show(files.with(edits), look, () => 0);

    expect(await Promise.all([seenWith(index, colour), seenWith(colour), seenWith(), seenWith(index)])).toEqual([
      ['0 rgb(118, 118, 118)'],
      ['2 rgb(118, 118, 118)'],
      ['2 rgb(153, 153, 153)'],
      ['0 rgb(153, 153, 153)'],
    ]);
    sampler.patience = 1;
    expect(await seenWith(index, unused)).toMatchObject(['0 rgb(153, 153, 153)', { code: 'not-shown' }]);
  });
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(root, name), 'utf8')).toBe(text);
});
