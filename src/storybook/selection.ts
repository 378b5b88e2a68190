import type { Ignore } from '../audit/ignoring.js';
import { type RuleSelection, selectRules } from '../audit/selection.js';
import type { RuleOff } from './parameters.js';
import { type Counterpart, counterpartsOf } from './rule-names.js';

/** These run in frames too, but judge by the rest of a page, which a story lacks. */
const NEED_A_PAGE = ['character-shortcuts', 'fragment-has-target', 'route-has-title', 'route-announced'];

export function withoutPageRules(selection: RuleSelection): RuleSelection {
  const ofPages = selectRules(selection).filter(({ id, scope }) => scope === 'page' || NEED_A_PAGE.includes(id));
  return { ...selection, skipRules: [...(selection.skipRules ?? []), ...ofPages.map(({ id }) => id)] };
}

/** What a story turns off is ignored and not left out, so that a report still says what was set aside, and why. */
export function withRulesOff(selection: RuleSelection, rulesOff: readonly RuleOff[]): RuleSelection {
  if (rulesOff.length === 0) return selection;
  const selected = selectRules(selection).map(({ id }) => id);
  const ignores = rulesOff.flatMap(({ id, selector, setting }): Ignore[] => {
    const rules = id === undefined ? selected.map((rule): Counterpart => [rule]) : counterpartsOf(id);
    return rules
      .filter(([rule]) => selected.includes(rule))
      .map(([rule, own = '*']) => ({ rule, selector: `:is(${selector}):is(${own})`, reason: setting }));
  });
  return { ...selection, ignores: [...(selection.ignores ?? []), ...ignores] };
}
