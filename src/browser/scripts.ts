import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type RuleSelection, selectRules } from '../audit/selection.js';

const sources = new Map<string, string>();

/** Each document parses the driver anew, so there is a smaller one with only the recommended rules. */
export type Driver = 'driver' | 'driver-recommended';

export const driverFor = (selection: RuleSelection): Driver =>
  selectRules(selection).every((rule) => rule.recommended) ? 'driver-recommended' : 'driver';

/** The built text of an entry under `in-page/`. */
export function inPageScript(
  name: Driver | 'main-world' | 'parse-order' | 'probing' | 'jsx-rework' | 'snapshot' | 'html-report',
): string {
  let source = sources.get(name);
  if (source === undefined) {
    source = readFileSync(createRequire(import.meta.url).resolve(`#in-page/${name}`), 'utf8');
    sources.set(name, source);
  }
  return source;
}
