import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { wrongImports } from '../../scripts/lint/imports.js';
import { folderWith } from '../harness/files.js';

const messagesOf = (path: string, code: string): string[] => wrongImports(path, code).map(({ message }) => message);

test.each([
  ['src/page/role.ts', "import { a } from '../rules/rule.js';", 'page is above rules'],
  ['src/page/colour/mix.ts', "import type { A } from '../../audit/finding.js';", 'page is above audit'],
  ['src/probes/hover/probe.ts', "export * from '../../states/steps.js';", 'probes is above states'],
  ['src/source/adapters/html/tag.ts', "export { a } from '../../../fix/plan.js';", 'source is above fix'],
  ['src/report/json.ts', "const load = () => import('../cli/main.js');", 'report is above cli'],
  ['src/config/config.ts', "type A = import('../checker/checker.js').A;", 'config is above checker'],
  ['src/authoring.ts', "import '../src/browser/tab.js';", 'audit is above browser'],
  ['src/rules/rule.ts', "import { a } from '../index.js';", 'src/index is an entry point'],
  ['src/results/baseline/file.ts', "import { a } from '../../node.js';", 'src/node is an entry point'],
  ['src/css/check.ts', "import { a } from 'node:fs';", 'node:fs needs Node.js'],
  ['src/standards/html.ts', "import { a } from 'path';", 'path needs Node.js'],
  ['src/audit/audit.ts', "import type { Page } from 'playwright-core';", 'playwright-core needs Node.js'],
  ['src/probes/hover/in-page/index.ts', "import { a } from 'node:url';", 'node:url needs Node.js'],
  ['src/helpers/text.ts', '', 'Add helpers to'],
  ['service/src/main.ts', "import { a } from '../../src/results/check.js';", 'only the public API'],
  ['service/web/app.tsx', "import { a } from '../../dist/node.js'; <a />;", 'only the public API'],
])('%s may not say %s', (path, code, message) => {
  expect(messagesOf(path, code)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['src/rules/images/image-name.ts', "import { a } from '../../page/name.js'; import { b } from '../index.js';"],
  ['src/source/styles/cascade.ts', "import { a } from './report/rows.js'; import { b } from 'node:fs';"],
  ['src/page/name.ts', "// import { a } from '../rules/rule.js';\nconst sample = `import 'node:fs'`;"],
  ['src/browser/in-page/plugins.ts', "import * as a from '../../authoring.js';"],
  ['src/node.ts', "export * from './results/check.js';"],
  ['service/src/api/schema.ts', "import { a } from 'curbcut/node'; import { b } from '../../src/settings.js';"],
])('%s may say %s', (path, code) => {
  expect(messagesOf(path, code)).toEqual([]);
});

test('the command fails at the line of a wrong import, and leaves tests alone', () => {
  const wrong = "\nimport '../cli/main.js';";
  const cwd = folderWith({ 'src/page/role.ts': wrong, 'src/page/role.test.ts': wrong });
  const script = fileURLToPath(new URL('../../scripts/lint-imports.js', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script], { cwd, encoding: 'utf8' });
  expect(stderr).toContain("src/page/role.ts:2  page is above cli, so it can't import src/cli/main.");
  expect(stderr).not.toContain('role.test.ts');
  expect(status).toBe(1);
});
