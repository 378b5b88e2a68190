import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type RuleSelection, selectRules } from '../audit/selection.js';
import { builtInRules } from '../rules/index.js';
import { pluginScriptOf } from './plugin-scripts.js';

const sources = new Map<string, string>();

/** The scripts that a world starts with: the engine, and then each plugin's rules. */
export type Driver = readonly string[];

/** Each document parses the engine anew, so there is a smaller one with only the recommended rules. */
export async function driverFor(selection: RuleSelection): Promise<Driver> {
  const ids = new Set(selectRules(selection).map(({ id }) => id));
  const isRecommended = builtInRules.every((rule) => rule.recommended || !ids.has(rule.id));
  const plugins = (selection.plugins ?? []).filter(({ rules }) => rules?.length);
  return [
    inPageScript(isRecommended ? 'driver-recommended' : 'driver'),
    ...(await Promise.all(plugins.map(pluginScriptOf))),
  ];
}

/** The built text of an entry under `in-page/`. */
export function inPageScript(
  name:
    | 'driver'
    | 'driver-recommended'
    | 'main-world'
    | 'parse-order'
    | 'probing'
    | 'worker'
    | 'jsx-rework'
    | 'jsx-visiting'
    | 'component-marks'
    | 'snapshot'
    | 'outline'
    | 'handlers'
    | 'story'
    | 'review'
    | 'html-report',
): string {
  let source = sources.get(name);
  if (source === undefined) {
    source = readFileSync(createRequire(import.meta.url).resolve(`#in-page/${name}`), 'utf8');
    sources.set(name, source);
  }
  return source;
}
