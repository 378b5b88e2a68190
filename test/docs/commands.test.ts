import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { runCommand } from '../harness/command.js';
import { samplesIn } from '../harness/doc-samples.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { pageWith, siteWith } from '../harness/site.js';
import { storybookFiles } from '../harness/storybook.js';

const commandsIn = (code) => [...code.matchAll(/(?:^|npx )curbcut ([^#\n]+)/gm)].map(([, line]) => line.trim());
const wordsOf = (line) =>
  line
    .replace(/ > \S+$/, '')
    .match(/'[^']*'|"[^"]*"|\S+/g)
    .map((word) => word.replaceAll("'", '').replace(/^"(.*)"$/, '$1'));

test('each command has only flags that exist', () => {
  const lines = samplesIn('sh', 'yaml').flatMap(({ code }) => commandsIn(code));
  expect(lines.length).toBeGreaterThan(10);
  for (const line of lines) {
    const [name, ...rest] = wordsOf(line);
    const command = createProgram(() => {}).commands.find((each) => each.name() === name);
    expect(command.parseOptions(rest).unknown, line).toEqual([]);
  }
});

/** Three go on until they are stopped, one needs Google, and a build needs its project. */
const CANNOT_RUN = /^playground$|^review |--watch|--describe-images google|--build /;

const scripts = samplesIn('sh')
  .map(({ name, code }) => [name, commandsIn(code).filter((line) => !CANNOT_RUN.test(line))])
  .filter(([, lines]) => lines.length > 0);

test.each(scripts)('the commands of %s run', { timeout: 120_000 }, async (_, lines) => {
  const markup = pageWith('<nav><a href="/">Fares</a></nav><p style="color: #999">Sailings depend on the weather.</p>');
  const site = await siteWith({ '/': markup });
  site.routes['/sitemap.xml'] = respond(
    `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><url><loc>${site.origin}/</loc></url></urlset>`,
    { 'content-type': 'application/xml' },
  );
  const storybook = Object.entries(storybookFiles({ 'Forms/Button/Plain': { html: '<button></button>' } }));
  const cwd = folderWith(
    Object.fromEntries([
      ...['index.html', 'dist/index.html', 'site/index.html', '_site/index.html'].map((path) => [path, markup]),
      ...storybook.map(([name, text]) => [`storybook-static/${name}`, text]),
    ]),
  );
  for (const line of lines) {
    const here = line
      .replace(/(http:\/\/)?localhost:\d+|https:\/\/example\.com/g, site.origin)
      .replace('--shard 1/4', '--shard 1/1')
      .replace('--output site', '--output playground')
      .replace('shard-*', 'shard-1');
    if (here.startsWith('merge'))
      await runCommand(['check', 'dist', '--baseline', 'curbcut-baseline.json', '--update-baseline'], { cwd });
    const { status, stdout, stderr } = await runCommand(wordsOf(here), { cwd, env: { CI: '' } });
    expect([0, 1], `${line}\n${stdout}${stderr}`).toContain(status);
    expect(stderr, line).not.toMatch(/^\s+at /m);
  }
});
