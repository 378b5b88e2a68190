import { type RuleSelection, selectRules } from '../audit/selection.js';
import { emptyAltIntended } from '../rules/images/empty-alt-intended.js';
import type { Rule } from '../rules/rule.js';
import { clickHandlerInteractive } from './click-handler-interactive.js';

/** The rules that fit a part of a page, with the two that the checker adds. */
export function rulesFor(selection: RuleSelection): Rule[] {
  const { preset = 'recommended' } = selection;
  const extras = preset === 'recommended' ? [emptyAltIntended, clickHandlerInteractive] : [clickHandlerInteractive];
  return selectRules(selection, extras).filter((rule) => rule.scope !== 'page');
}
