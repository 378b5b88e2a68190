import type { PageElement } from '../page/element.js';
import { parseInteger } from '../page/strings.js';
import { rolesKeeping, rolesSupporting } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';

const rolesByState = new Map<string, ReadonlySet<string>>();

/** WAI-ARIA §6.7 */
export function supports(role: string, state: string): boolean {
  const attribute = `aria-${state}`;
  if (!rolesByState.has(state))
    rolesByState.set(state, words(rolesSupporting[attribute] ?? rolesKeeping[attribute] ?? ''));
  return rolesByState.get(state)?.has(role) ?? false;
}

export const keywordOf = (element: PageElement, state: string): string => element.aria(`aria-${state}`).toLowerCase();

export const isField = ({ tag }: PageElement): boolean => tag === 'input' || tag === 'textarea' || tag === 'select';

export const hasFocus = ({ node, tree, tag }: PageElement): boolean =>
  tag !== 'body' && (tree as Partial<DocumentOrShadowRoot>).activeElement === node;

function tristateOf(value: string): string {
  return value === 'true' || value === 'mixed' ? value : 'false';
}

function checkedOf(element: PageElement, role: string): string {
  const { checked, indeterminate } = element.dom as HTMLInputElement;
  if (element.inputType === 'checkbox' && indeterminate) return 'mixed';
  if (/^(checkbox|radio)$/.test(element.inputType)) return String(checked);
  const value = tristateOf(keywordOf(element, 'checked'));
  return value === 'mixed' && /radio|switch/.test(role) ? 'false' : value;
}

function levelOf(element: PageElement, role: string): string | undefined {
  const native = role === 'heading' ? /^h([1-6])$/.exec(element.tag)?.[1] : undefined;
  const authored = parseInteger(element.aria('aria-level')) ?? 0;
  return authored > 0 ? String(authored) : native;
}

function invalidOf(element: PageElement): string {
  const value = keywordOf(element, 'invalid') || 'false';
  return /^(false|grammar|spelling)$/.test(value) ? value : 'true';
}

function isDisabled(element: PageElement): boolean {
  const { tag, parent } = element;
  return element.isDisabled || (tag === 'option' && parent?.tag === 'optgroup' && parent.isDisabled);
}

const readers: Record<string, (element: PageElement, role: string) => string | boolean | undefined> = {
  checked: checkedOf,
  disabled: isDisabled,
  expanded: (element) => /^(true|false)$/.exec(keywordOf(element, 'expanded'))?.[0],
  invalid: invalidOf,
  level: levelOf,
  pressed: (element) => tristateOf(keywordOf(element, 'pressed')),
  required: (element) => (isField(element) && element.has('required')) || element.isAriaTrue('aria-required'),
  selected: (element) =>
    element.tag === 'option' ? (element.dom as HTMLOptionElement).selected : element.isAriaTrue('aria-selected'),
};

/** The value of each state that a role has, as text, in the order of a snapshot. */
export function statesOf(element: PageElement, role: string): Record<string, string> {
  const states: Record<string, string> = {};
  for (const [state, read] of Object.entries(readers)) {
    const value = supports(role, state) ? read(element, role) : undefined;
    if (value !== undefined) states[state] = String(value);
  }
  return states;
}

/** `[checked]` and `[checked=true]` are the same. */
export const stateText = (state: string, value: string): string => (value === 'true' ? state : `${state}=${value}`);
