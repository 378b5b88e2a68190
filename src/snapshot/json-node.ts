import { matches } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { embeddedValueOf } from '../page/native-text.js';
import { rangeRoles } from '../standards/aria-roles.js';
import type { ElementNode } from './aria-tree.js';
import { collapsed } from './nodes.js';
import { hasFocus, keywordOf, statesOf, supports } from './states.js';

/** A node of `accessibilitySnapshot`. */
export interface AccessibilityNode {
  role: string;
  name: string;
  value?: string | number;
  description?: string;
  keyshortcuts?: string;
  roledescription?: string;
  valuetext?: string;
  disabled?: boolean;
  expanded?: boolean;
  focused?: boolean;
  modal?: boolean;
  multiline?: boolean;
  multiselectable?: boolean;
  readonly?: boolean;
  required?: boolean;
  selected?: boolean;
  checked?: boolean | 'mixed';
  pressed?: boolean | 'mixed';
  level?: number;
  valuemin?: number;
  valuemax?: number;
  autocomplete?: string;
  haspopup?: string;
  invalid?: string;
  orientation?: string;
  children?: AccessibilityNode[];
}

/** WAI-ARIA §5.4, each role's implicit `aria-orientation`. */
const HORIZONTAL = /^(menubar|separator|slider|tablist|toolbar)$/;
const VERTICAL = /^(listbox|menu|scrollbar|tree)$/;

const numberOf = (text: string | null | undefined): number | undefined =>
  text?.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;

function rangeOf(element: PageElement, role: string): Partial<AccessibilityNode> {
  const { tag, dom } = element;
  const isBar = tag === 'progress' || tag === 'meter';
  const native = (name: string): number | undefined =>
    isBar || tag === 'input' ? numberOf(element.attribute(name)) : undefined;
  const [least, most] = role === 'spinbutton' ? [] : [0, isBar ? 1 : 100];
  return {
    value:
      numberOf(element.aria('aria-valuenow')) ??
      (tag === 'input' ? numberOf((dom as HTMLInputElement).value) : native('value')),
    valuetext: element.aria('aria-valuetext') || undefined,
    valuemin: numberOf(element.aria('aria-valuemin')) ?? native('min') ?? least,
    valuemax: numberOf(element.aria('aria-valuemax')) ?? native('max') ?? most,
  };
}

function valueIn(element: PageElement, role: string): string | undefined {
  if (!/^(textbox|searchbox|combobox)$/.test(role)) return undefined;
  const value = element.tag === 'input' ? (element.dom as HTMLInputElement).value : embeddedValueOf(element);
  return (
    (typeof value === 'object' ? collapsed(value.map(({ dom }) => dom.textContent).join(' ')) : value) || undefined
  );
}

function popUpOf(element: PageElement, role: string): string | undefined {
  const value = keywordOf(element, 'haspopup');
  if (/^(menu|listbox|tree|grid|dialog)$/.test(value)) return value;
  if (value === 'true' || (role === 'combobox' && element.tag === 'select')) return 'menu';
  return role === 'combobox' && value !== 'false' ? 'listbox' : undefined;
}

/** Without its children. A state is false only where that tells a screen reader something. */
export function jsonNodeOf({ element, role }: Pick<ElementNode, 'element' | 'role'>): AccessibilityNode {
  const { tag, parent } = element;
  const states = statesOf(element, role);
  const isOn = (state: string, isNative = false): true | undefined =>
    (supports(role, state) && (isNative || keywordOf(element, state) === 'true')) || undefined;
  const stateOf = (state: string, isImplied = false): boolean | 'mixed' | undefined => {
    const value = states[state];
    if (value === 'mixed') return value;
    return value === 'true' || (value && (isImplied || keywordOf(element, state) === 'false') ? false : undefined);
  };
  const isRange = rangeRoles.has(role) || (role === 'separator' && element.isFocusable);
  const range =
    element.inputType === 'password' ? {} : isRange ? rangeOf(element, role) : { value: valueIn(element, role) };
  const orientation = /^(horizontal|vertical)$/.exec(keywordOf(element, 'orientation'))?.[0];
  const implied = HORIZONTAL.test(role) ? 'horizontal' : VERTICAL.test(role) ? 'vertical' : undefined;
  const all: AccessibilityNode = {
    role,
    name: collapsed(element.name),
    ...range,
    description: element.description || undefined,
    keyshortcuts: element.aria('aria-keyshortcuts') || undefined,
    roledescription: element.aria('aria-roledescription') || undefined,
    disabled: isOn('disabled', states.disabled === 'true'),
    expanded: tag === 'summary' && parent?.tag === 'details' ? parent.has('open') : (stateOf('expanded') as boolean),
    focused: (hasFocus(element) && !element.shadowRoot?.activeElement) || undefined,
    modal: isOn('modal', tag === 'dialog' && matches(element.dom, ':modal')),
    multiline: isOn('multiline', tag === 'textarea'),
    multiselectable: isOn('multiselectable', tag === 'select' && element.has('multiple')),
    readonly: isOn('readonly', (tag === 'input' || tag === 'textarea') && element.has('readonly')),
    required: isOn('required', states.required === 'true'),
    selected: stateOf('selected') as boolean | undefined,
    checked: stateOf('checked', role !== 'option' && role !== 'treeitem'),
    pressed: stateOf('pressed'),
    level: numberOf(states.level) ?? (role === 'heading' ? 2 : undefined),
    autocomplete: supports(role, 'autocomplete')
      ? /^(inline|list|both)$/.exec(keywordOf(element, 'autocomplete') || (element.has('list') ? 'list' : ''))?.[0]
      : undefined,
    haspopup: popUpOf(element, role),
    invalid: states.invalid === 'false' ? undefined : states.invalid,
    orientation: supports(role, 'orientation') ? (orientation ?? implied) : undefined,
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => value !== undefined),
  ) as unknown as AccessibilityNode;
}
