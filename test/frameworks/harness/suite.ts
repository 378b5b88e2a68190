import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Report } from '../../../src/node.js';
import { App } from './app.js';
import { errorsIn, type PlantedFault, scoreLines, shareRemoved } from './faults.js';

/** In milliseconds. A first install, or a build on a busy machine, takes minutes. */
export const PATIENCE = 600_000;

export interface AppUnderTest {
  /** Its folder in test/frameworks/apps. */
  name: string;
  faults: readonly PlantedFault[];
  /** The rules whose faults no tag of the app is behind. Their findings must have no line. */
  lineless?: readonly string[];
  /** Serves or builds the app, and gives the targets and flags for `check` and `fix`. */
  start(app: App): Promise<string[]>;
  /** Its build and its type check, which must pass with the fixes written. */
  commands: readonly string[];
  /** By path, text that each file must hold once it is fixed. */
  fixed?: Record<string, readonly string[]>;
}

/** The tests that every app passes. Each goes on from where the one before has left the app. */
export function testApp({ name, faults, lineless = [], start, commands, fixed = {} }: AppUnderTest): void {
  let app: App;
  let args: string[];
  let before: Report;

  beforeAll(async () => {
    app = await App.install(name);
    args = await start(app);
    before = await app.check(args);
  }, PATIENCE);
  afterAll(() => app?.remove(), PATIENCE);

  test(`${name}: faults are on their lines, and none is on a wrong one`, () => {
    const { right, wrong, unplaced, unreported, unplanted, shareRight } = scoreLines(before, faults, app.original);
    console.info(`${name}: ${right.length} of ${faults.length} faults are on their lines.`);
    const unexpected = unplanted.filter((label) => !lineless.some((rule) => label.startsWith(`${rule} `)));
    expect({ wrong, unreported, unexpected }).toEqual({ wrong: [], unreported: [], unexpected: [] });
    expect(errorsIn(before).filter(({ rule, source }) => lineless.includes(rule) && source)).toEqual([]);
    expect(shareRight, unplaced.join('\n')).toBeGreaterThanOrEqual(0.95);
  });

  test(`${name}: fixes remove most errors, and a second run changes nothing`, { timeout: PATIENCE }, async () => {
    await app.fix(args);
    for (const [path, texts] of Object.entries(fixed)) {
      for (const text of texts) expect.soft(app.read(path), path).toContain(text);
    }
    // A new start shows what the files hold, whatever a server has cached.
    const again = await app.fix(await start(app));
    const left = errorsIn(again).map(({ rule, html, noFix }) => `${rule} ${html} ${noFix}`);
    console.info(`${name}: ${errorsIn(before).length} errors before the fixes, and ${left.length} after.`);
    expect(shareRemoved(before, again), left.join('\n')).toBeGreaterThanOrEqual(0.7);
    expect(again.files).toEqual([]);
  });

  test(`${name}: the fixed app builds and passes its checks`, { timeout: PATIENCE }, async () => {
    await app.stop();
    expect(app.changedFiles()).not.toEqual([]);
    for (const command of commands) await app.run(command);
  });
}
