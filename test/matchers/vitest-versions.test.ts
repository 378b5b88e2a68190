import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserProgram } from '../harness/browser-program.js';
import { installedProject, runNode } from '../harness/installed-project.js';
import { addPacked } from '../harness/packed-app.js';

const VERSIONS = [
  { version: '3.2.7', provider: '@vitest/browser' },
  { version: '4.1.12', provider: '@vitest/browser-playwright' },
  { version: '5.1.2', provider: '@vitest/browser-playwright' },
];
const OTHERS = { '@types/node': '22.19.0', jiti: '2.7.0', playwright: '1.66.1' };

describe.for(VERSIONS)('Vitest $version', ({ version, provider }) => {
  const hasOwnSnapshots = !version.startsWith('3');
  let project: Awaited<ReturnType<typeof installedProject>>;
  const pathOf = (name: string): string => join(project.folder, name);

  beforeAll(async () => {
    project = await installedProject('vitest-project', { ...OTHERS, vitest: version, [provider]: version });
    addPacked('curbcut-core', project.folder);
    if (!hasOwnSnapshots) rmSync(pathOf('own-snapshots.test.ts'));
  }, 300_000);
  afterAll(() => project?.remove());

  /** The message of each test that fails in the browser. */
  async function failures(files: string[], env = {}): Promise<string[]> {
    const program = await browserProgram();
    const command = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=results.json', ...files];
    rmSync(pathOf('results.json'), { force: true });
    const { status, stdout, stderr } = await runNode(project.folder, command, {
      ...program.env,
      CI: undefined,
      BROWSER_PATH: program.executablePath,
      ...env,
    });
    const { testResults, numTotalTests } = JSON.parse(readFileSync(pathOf('results.json'), 'utf8'));
    const messages = testResults.flatMap(({ assertionResults }) =>
      assertionResults.flatMap((each) => each.failureMessages),
    );
    expect([numTotalTests > 0, status], stdout + stderr + JSON.stringify(testResults)).toEqual([
      true,
      messages.length > 0 ? 1 : 0,
    ]);
    return messages;
  }

  test('the types hold', async () => {
    const { stdout } = await runNode(project.folder, [resolve('node_modules/typescript/bin/tsc'), '--listFiles']);
    expect(stdout).toContain('curbcut-core/dist/types/vitest.d.ts');
    // Vitest's own declarations have errors where its optional peers are missing.
    const errors = stdout.split('\n').filter((line) => /error TS/.test(line));
    expect(
      errors.filter((line) => !line.startsWith('node_modules') || /curbcut|Assertion|Matchers/i.test(line)),
    ).toEqual([]);
  });

  test('browser mode takes the configuration, writes a baseline, and keeps its own snapshots', {
    timeout: 180_000,
  }, async () => {
    expect(await failures([], { CURBCUT_UPDATE_BASELINE: '1' })).toEqual([]);
    const both = [{ rule: 'image-name' }, { rule: 'text-contrast' }];
    const { pages } = JSON.parse(readFileSync(pathOf('known.json'), 'utf8'));
    expect(pages).toMatchObject({ 'fares.test.ts': both, 'piers.test.ts': both });
    if (hasOwnSnapshots) {
      const snapshots = readFileSync(pathOf('__snapshots__/own-snapshots.test.ts.snap'), 'utf8');
      expect(snapshots.match(/- button "Next"/g)).toHaveLength(2);
    }

    // Without the plugin it reads a configuration in JSON, and the baseline.
    writeFileSync(pathOf('curbcut.config.json'), '{ "baseline": "known.json", "rules": { "field-name": "off" } }');
    writeFileSync(pathOf('piers.test.ts'), readFileSync(pathOf('piers.test.ts'), 'utf8').replace('logo', 'map'));
    expect(await failures(['fares', 'piers'], { WITHOUT_PLUGIN: '1' })).toEqual([
      expect.stringMatching(/^(?!.*(field-name|error {2}text-contrast)).*map\.png.*known\.json does not hold these/s),
    ]);
  });
});
