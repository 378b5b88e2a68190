import { type RuleSelection, selectRules } from '../audit/selection.js';
import { emptyAltIntended } from '../rules/images/empty-alt-intended.js';
import type { Rule } from '../rules/rule.js';
import { clickHandlerInteractive } from './click-handler-interactive.js';

/** The rules that fit a part of a page, with the two that the checker adds. */
export function rulesFor({ preset = 'recommended', rules, skipRules = [] }: RuleSelection): Rule[] {
  const { id } = clickHandlerInteractive;
  const extras = preset === 'recommended' ? [emptyAltIntended, clickHandlerInteractive] : [clickHandlerInteractive];
  const named = rules?.map((rule) => (rule === id ? clickHandlerInteractive : rule)) ?? [
    ...selectRules({ preset }),
    ...extras,
  ];
  const chosen = selectRules({ rules: named, skipRules: skipRules.filter((each) => each !== id) });
  return chosen.filter((rule) => rule.scope !== 'page' && !skipRules.includes(rule.id));
}
