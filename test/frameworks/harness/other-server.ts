import { expect, onTestFinished, test } from 'vitest';
import { App } from './app.js';
import { scoreLines } from './faults.js';
import { type AppUnderTest, PATIENCE } from './suite.js';

/** Tests only the lines of an app, served in another way than for its fixes. */
export function testLines(way: string, { name, faults, start }: Pick<AppUnderTest, 'name' | 'faults' | 'start'>): void {
  test(`${name} ${way}: each fault is on its line`, { timeout: PATIENCE }, async () => {
    const app = await App.install(name);
    onTestFinished(() => app.remove(), PATIENCE);
    const { right, shareRight, ...others } = scoreLines(await app.check(await start(app)), faults, app.original);
    console.info(`${name} ${way}: ${right.length} of ${faults.length} faults are on their lines.`);
    expect(others).toEqual({ wrong: [], unplaced: [], unreported: [], unplanted: [] });
  });
}
