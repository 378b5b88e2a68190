import type { StyleEdit } from '../../../rules/fixes.js';
import { Refusal } from '../../refusal.js';
import type { StylePlace } from '../../traced.js';
import { type Declaration, keyOf } from '../cascade/styles.js';
import { hasPseudoElement, narrowed, withoutPseudoElement } from '../selectors.js';
import { winningSelectorOf } from './rule-text.js';

export type ColourEdit = Extract<StyleEdit<StylePlace>, { kind: 'colour' }>;

/** A new rule for some of a colour's uses. */
export interface ScopedRule {
  key: string;
  selector: string;
  /** Set where it is the colour's own rule again, under a condition. */
  repeated?: { declaration: Declaration; condition: string };
}

/** What the rule is for: a selector, and how many levels above the element it matches. */
interface Scope {
  selector: string;
  level: number;
}

const WHOLE_PAGE = ['html', 'body', ':root'];

/** A pseudo-element is a level of its own, and its selector is about the element. */
const levelOf = ({ depth }: Declaration, { pseudo }: ColourEdit): number => Math.max(depth - (pseudo ? 1 : 0), 0);

/** The rule that paints a background tells its elements from their like elsewhere, such as those of a dark theme. */
function scopeOf(edit: ColourEdit): Scope {
  if (!edit.scope?.isOnBackdrop) return { selector: edit.scope?.selector ?? '', level: 0 };
  const { backdrop } = edit.element;
  if (backdrop?.origin !== 'rule') throw new Refusal();
  const { selector } = backdrop;
  if (selector === '*' || WHOLE_PAGE.includes(selector) || hasPseudoElement(selector)) throw new Refusal();
  return { selector, level: levelOf(backdrop, edit) };
}

function repeatedRuleOf(declaration: Declaration, edit: ColourEdit, scope: Scope): ScopedRule {
  if (withoutPseudoElement(declaration.selector) === scope.selector) throw new Refusal();
  const isInside = levelOf(declaration, edit) < scope.level;
  const condition = `:where(${scope.selector}${isInside ? ' *' : ''})`;
  return {
    key: keyOf(declaration) + condition,
    selector: narrowed(declaration.selector, condition),
    repeated: { declaration, condition },
  };
}

/** A colour that is inherited is beaten by any rule, so one with no specificity leaves all others in force. */
function selectorOverInherited(declaration: Declaration, edit: ColourEdit, scope: Scope): string {
  // The rule for the element's own like keeps its specificity, as it must beat a reset such as `color: inherit`.
  const subject = edit.scope?.isOnBackdrop ? `:where(${scope.selector})` : scope.selector;
  const isFromPart = declaration.origin === 'rule' && !WHOLE_PAGE.includes(declaration.selector);
  const condition = isFromPart ? `:where(${declaration.selector} *)` : '';
  return subject + condition + (edit.pseudo ?? '');
}

export function scopedRuleOf(edit: ColourEdit): ScopedRule {
  const scope = scopeOf(edit);
  const { declaration } = edit.element;
  if (declaration && levelOf(declaration, edit) > scope.level) {
    const selector = selectorOverInherited(declaration, edit, scope);
    return { key: selector, selector };
  }
  if (declaration?.origin === 'rule') return repeatedRuleOf(declaration, edit, scope);
  const plain = scope.level > 0 ? `${scope.selector} ${edit.scope?.selector}` : scope.selector;
  const selector = winningSelectorOf(edit, plain);
  return { key: selector, selector };
}
