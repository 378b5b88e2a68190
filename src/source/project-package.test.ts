import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { loadFromProject } from './project-package.js';

const project = () =>
  folderWith({
    'node_modules/old/index.js': 'Object.assign(module.exports, { version: 1 });',
    'node_modules/new/package.json': '{ "type": "module", "exports": { "./compiler": "./compiler.js" } }',
    'node_modules/new/compiler.js': 'export const version = 2;',
    'node_modules/framework/package.json': '{}',
    'node_modules/framework/node_modules/old/index.js': 'exports.version = 3;',
    'node_modules/broken/index.js': 'throw new Error();',
  });

test.each([
  ['old', [], 1],
  ['new/compiler', [], 2],
  ['old', ['framework'], 3],
  ['old', ['absent'], 1],
  ['absent', [], undefined],
  ['broken', [], undefined],
])('%s, through %j, has the version %s', async (name, through, version) => {
  expect((await loadFromProject(name, join(project(), 'src/pages'), through))?.version).toBe(version);
});
