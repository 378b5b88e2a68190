import type { PageElement } from '../page/element.js';
import { parseInteger } from '../page/strings.js';
import { controlRoles } from '../standards/aria-roles.js';

function checkedState(element: PageElement): string {
  if (!/^(checkbox|radio)$/.test(element.inputType)) return element.aria('aria-checked');
  const { checked, indeterminate } = element.dom as HTMLInputElement;
  return indeterminate && element.inputType === 'checkbox' ? 'mixed' : String(checked);
}

function levelOf(element: PageElement, role: string): number | undefined {
  const native = role === 'heading' ? Number(/^h([1-6])$/.exec(element.tag)?.[1]) || undefined : undefined;
  return parseInteger(element.aria('aria-level')) ?? native;
}

/** The states that are on, as an ARIA snapshot writes them. */
export function statesOf(element: PageElement, role: string): string[] {
  const values = {
    checked: checkedState(element),
    disabled: (controlRoles.has(role) || role === 'group') && element.isDisabled,
    expanded: element.aria('aria-expanded'),
    level: levelOf(element, role),
    pressed: element.aria('aria-pressed'),
    selected: element.tag === 'option' ? (element.dom as HTMLOptionElement).selected : element.aria('aria-selected'),
  };
  return Object.entries(values).flatMap(([state, given]) => {
    const value = String(given).toLowerCase();
    if (value === 'true') return state;
    return value === 'mixed' || typeof given === 'number' ? `${state}=${value}` : [];
  });
}
