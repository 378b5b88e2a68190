import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { planCi } from '../../src/init/ci/plan-ci.js';
import { siteOf } from '../../src/init/find-site.js';
import { Project } from '../../src/init/project.js';
import { folderWith } from '../harness/files.js';

const manifest = (packages: string[], scripts = {}, rest = {}) =>
  JSON.stringify({ scripts, devDependencies: Object.fromEntries(packages.map((name) => [name, '1'])), ...rest });

test.each([
  ['angular', 'http://localhost:4200/', 'npm run start'],
  ['astro', 'http://localhost:4321/', 'npm run dev'],
  ['eleventy', '_site', 'npm run build'],
  ['express', 'http://localhost:3000/', 'npm run start'],
  ['hugo', 'public', 'hugo --baseURL /'],
  ['jekyll', '_site', 'jekyll build'],
  ['next', 'http://localhost:3000/', 'npm run dev'],
  ['nuxt', 'http://localhost:3000/', 'npm run dev'],
  ['storybook', 'http://localhost:6006/', 'npm run storybook'],
  ['sveltekit', 'http://localhost:5173/', 'npm run dev'],
  ['vue', 'http://localhost:5173/', 'npm run dev'],
])('the %s app is at %s', async (app, target, command) => {
  const site = siteOf(await Project.in(join(import.meta.dirname, '../frameworks/apps', app)));
  expect([site.target, site.start ?? site.build, Boolean(site.isGuessed)]).toEqual([target, command, false]);
});

test.each([
  ['a flag', { 'package.json': manifest(['next'], { dev: 'next dev --turbopack -p 4000' }) }, '4000/'],
  ['a variable', { 'package.json': manifest(['react-scripts'], { start: 'PORT=4001 react-scripts start' }) }, '4001/'],
  [
    'its own part of a script',
    { 'package.json': manifest(['vite'], { dev: 'concurrently "api --port 9" "vite --port=4002"' }) },
    '4002/',
  ],
  [
    'the configuration, and not its comments or other ports',
    {
      'package.json': manifest(['vite'], { build: 'vite build', test: 'vitest', go: 'vite' }),
      'vite.config.ts': `// server: { port: 1 }
        export default defineConfig(() => ({ base: '/shop/', preview: { port: 2 }, server: { hmr: { port: 3 }, port: env.PORT || 4003 } }));`,
    },
    '4003/shop/',
  ],
  [
    'angular.json',
    {
      'package.json': manifest(['@angular/cli']),
      'angular.json': '{ "projects": { "a": { "architect": { "serve": { "options": { "port": 4004 } } } } } }',
    },
    '4004/',
  ],
  [
    'the code of a server',
    { 'package.json': manifest(['express'], { start: 'node main.js' }), 'main.js': 'app.listen(4005);' },
    '4005/',
  ],
])('the port is read from %s', async (_, files, rest) => {
  expect(siteOf(await Project.in(folderWith(files))).target).toBe(`http://localhost:${rest}`);
});

test('Vite that is there only for tests is no site', async () => {
  const files = { 'package.json': manifest(['vite', 'vitest'], { build: 'vite build', test: 'vitest' }) };
  expect(siteOf(await Project.in(folderWith(files)))).toBeUndefined();
});

const VITE_APP = manifest(['vite'], { dev: 'vite' });

async function ciOf(files, folder = '.') {
  const project = await Project.in(join(folderWith({ 'package.json': VITE_APP, ...files }), folder));
  return planCi({ project, site: siteOf(project), check: project.toExec('curbcut check') }, undefined);
}

test.each([
  [{}, 'npm install'],
  [{ 'package-lock.json': '' }, 'npm ci'],
  [{ 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }, 'npm install --global pnpm@8\npnpm install --frozen-lockfile'],
  [{ 'yarn.lock': '' }, 'yarn install --frozen-lockfile\nyarn run dev &'],
  [{ 'yarn.lock': '', '.yarnrc.yml': '' }, 'corepack enable\nyarn install --immutable'],
  [{ 'bun.lock': '' }, 'bun run curbcut check'],
  [{ 'package.json': manifest(['vite'], { dev: 'vite' }, { packageManager: 'pnpm@9.1.0+sha512.ab' }) }, 'pnpm@9.1.0\n'],
])('the workflow for %j installs in its way', async (files, expected) => {
  const { steps } = parse((await ciOf(files)).files[0].content).jobs.accessibility;
  expect(steps.flatMap(({ run }) => run ?? []).join('\n')).toContain(expected);
});

test('an app in a workspace is installed at the top, and checked in its folder', async () => {
  const workspace = { '.git/HEAD': '', 'package-lock.json': '', '.nvmrc': '24', 'apps/web/package.json': VITE_APP };
  const [{ path, content }] = (await ciOf(workspace, 'apps/web')).files;
  expect(path).toMatch(/curbcut-test-\w+.\.github.workflows.curbcut-apps-web\.yml$/);
  const { defaults, steps } = parse(content).jobs.accessibility;
  expect(defaults.run['working-directory']).toBe('apps/web');
  expect(steps).toContainEqual({ run: 'npm ci', 'working-directory': '.' });
  expect(steps[1].with).toEqual({ 'node-version-file': '.nvmrc' });
  expect(steps.at(-2).with.sarif_file).toBe('apps/web/curbcut.sarif');
});

test('a workflow that runs Curbcut is kept, and one that only mentions it does not count', async () => {
  const running = await ciOf({ '.github/workflows/ci.yml': '- run: npx curbcut check dist' });
  expect(running.files).toEqual([{ path: expect.stringMatching(/ci\.yml$/) }]);
  const mentioning = await ciOf({ '.github/workflows/ci.yml': '# add curbcut check here' });
  expect(mentioning.files[0].content).toContain('curbcut check');
});

test('GitLab gets a job to include, and another service gets commands', async () => {
  const gitlab = await ciOf({ '.gitlab-ci.yml': 'stages: [test]' });
  expect(gitlab.files).toHaveLength(1);
  expect(parse(gitlab.files[0].content).accessibility.artifacts.reports.codequality).toBe('code-quality.json');
  expect(gitlab.advice[0].lines).toEqual(['include:', '  - local: .gitlab/curbcut.yml']);
  const jenkins = await ciOf({ Jenkinsfile: '' });
  expect(jenkins.files).toEqual([]);
  expect(jenkins.advice[0].lines.at(-1)).toContain('junit=curbcut.xml');
});
