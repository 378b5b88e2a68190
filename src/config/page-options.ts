import { partsOf, type RuleSetting } from '../audit/rule-settings.js';
import type { RuleSelection } from '../audit/selection.js';
import { withoutPageRules } from '../storybook/selection.js';
import type { CheckOptions } from './check-options.js';
import { definedIn } from './config.js';
import type { ConfigEntry, PageConfig, StateConfig } from './define.js';
import type { Target } from './target.js';
import { matcherOf } from './url-patterns.js';

export type PageOptions = Required<
  Pick<PageConfig, 'probes' | 'viewports' | 'colorSchemes' | 'maxStates' | 'depth' | 'allowRequests'>
> &
  Pick<PageConfig, 'setUp'> & { selection: RuleSelection; states: StateConfig[] };

/** They add up from entry to entry, and a later one takes the place of an earlier one with its name. */
function statesOf(entries: readonly PageConfig[]): StateConfig[] {
  const listed = entries.flatMap(({ states = [] }): readonly StateConfig[] =>
    Array.isArray(states)
      ? states
      : Object.entries(states).map(([name, way]) =>
          typeof way === 'function' ? { name, setUp: way } : { name, steps: way },
        ),
  );
  return [...new Map(listed.map((state) => [state.name, state])).values()];
}

/** As in ESLint, a later level alone keeps the options of an earlier entry. */
function settingsOf(entries: readonly PageConfig[]): Record<string, RuleSetting> {
  const settings: Record<string, RuleSetting> = {};
  for (const [id, setting] of entries.flatMap(({ rules = {} }) => Object.entries(rules))) {
    const [level, options = partsOf(settings[id] ?? level)[1]] = partsOf(setting);
    settings[id] = options === undefined ? level : [level, options];
  }
  return settings;
}

/** The entries that apply to a page, and above them the options of the call. */
export function pageOptionsOf(entries: readonly ConfigEntry[], given: CheckOptions): PageOptions {
  const { preset, ruleSettings, ignores, probes, viewport, colorScheme, setUp, rules, skipRules, plugins } = given;
  const { viewports = viewport && [viewport], colorSchemes = colorScheme && [colorScheme] } = given;
  const { states, maxStates, depth, allowRequests } = given;
  const all: PageConfig[] = [
    ...entries,
    { preset, rules: ruleSettings, ignores, probes, viewports, colorSchemes, setUp },
    { states, maxStates, depth, allowRequests },
  ];
  const last: PageConfig = Object.assign({}, ...all.map(definedIn));
  return {
    probes: last.probes ?? 'safe',
    viewports: last.viewports ?? [{ width: 1280, height: 720 }],
    colorSchemes: last.colorSchemes ?? ['light'],
    setUp: last.setUp,
    states: statesOf(all),
    maxStates: last.maxStates ?? 100,
    depth: last.depth ?? 4,
    allowRequests: all.flatMap((each) => each.allowRequests ?? []),
    selection: {
      preset: last.preset,
      rules,
      skipRules,
      plugins,
      ruleSettings: settingsOf(all),
      ignores: all.flatMap((each) => each.ignores ?? []),
    },
  };
}

/** With no target, it gives the options that no entry for certain URLs has changed. */
export function pageOptionsBy(entries: readonly ConfigEntry[], given: CheckOptions): (target?: Target) => PageOptions {
  const matchers = entries.map(({ urls }) => urls && matcherOf(urls));
  const known = new Map<string, PageOptions>();
  return (target) => {
    const applies = matchers.map((matches) => !matches || (target !== undefined && matches(target)));
    const isStory = target?.story !== undefined;
    const key = [...applies, isStory].join();
    if (!known.has(key)) {
      const applying = entries.filter((_, index) => applies[index]);
      const options = pageOptionsOf(applying, given);
      known.set(key, isStory ? { ...options, selection: withoutPageRules(options.selection) } : options);
    }
    return known.get(key) as PageOptions;
  };
}
