import { rangeRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';
import { listOf } from './dom.js';
import type { PageElement } from './element.js';
import { provisionalRoleOf } from './role.js';
import { isBlank } from './strings.js';

// What HTML-AAM §4 and SVG-AAM §8.1 let an element contribute to a name or a description.

const captionTags: Record<string, string> = { fieldset: 'legend', table: 'caption', optgroup: 'legend' };
/** HTML §4.10.5: on any other type, a placeholder is not shown and names nothing. */
const typesWithPlaceholder = words('email number password search tel text url');
const defaultButtonLabels: Record<string, string> = { submit: 'Submit', reset: 'Reset' };

const childWithTag = (element: PageElement, tag: string): PageElement | undefined =>
  element.childElements.find((child) => child.tag === tag);

const firstText = (...candidates: (string | null | undefined)[]): string =>
  candidates.find((text) => !isBlank(text)) ?? '';

/** The child that captions a fieldset or a table. */
export function captionOf(element: PageElement): PageElement | undefined {
  return Object.hasOwn(captionTags, element.tag)
    ? childWithTag(element, captionTags[element.tag] as string)
    : undefined;
}

/** The attribute, or SVG `title`, that names an element when it has no label. */
export function nativeTextOf(element: PageElement): string {
  switch (element.tag) {
    case 'img':
    case 'area':
      return firstText(element.attribute('alt'));
    case 'optgroup':
    case 'option':
      return firstText(element.attribute('label'));
    case 'table':
      return firstText(element.attribute('summary'));
    case 'math:math':
      return firstText(element.attribute('alttext'));
    case 'input': {
      const type = element.inputType;
      if (type === 'image') return firstText(element.attribute('alt'), element.attribute('value'));
      if (type !== 'button' && type !== 'submit' && type !== 'reset') return '';
      return firstText(element.attribute('value') ?? defaultButtonLabels[type]);
    }
    default:
      if (!element.tag.startsWith('svg:')) return '';
      return firstText(childWithTag(element, 'svg:title')?.dom.textContent, element.attribute('xlink:title'));
  }
}

/** The last resort: the tooltip, then a placeholder. */
export function fallbackTextOf(element: PageElement): string {
  const role = provisionalRoleOf(element);
  const takesPlaceholder = element.tag === 'textarea' || typesWithPlaceholder.has(element.inputType);
  return firstText(
    element.attribute('title'),
    takesPlaceholder ? element.attribute('placeholder') : '',
    role === 'textbox' || role === 'searchbox' ? element.aria('aria-placeholder') : '',
  );
}

/** What may describe an element, best first. Whichever gave the name is passed over. */
export function nativeDescriptionsOf(element: PageElement): (string | PageElement)[] {
  const sources: (string | PageElement | null | undefined)[] = [];
  if (element.tag === 'table') sources.push(captionOf(element));
  else if (element.tag === 'summary') sources.push(element);
  else if (/^(button|submit|reset)$/.test(element.inputType)) sources.push(element.attribute('value'));
  else if (element.tag.startsWith('svg:')) {
    sources.push(childWithTag(element, 'svg:desc')?.dom.textContent, nativeTextOf(element));
  }
  return [...sources, element.attribute('title')].filter((source) => source !== null && source !== undefined);
}

/** accname 2C: the value of a control inside another's label, or the elements whose text is that value. */
export function embeddedValueOf(element: PageElement): string | PageElement[] | undefined {
  const role = provisionalRoleOf(element) ?? '';
  const { tag, dom } = element;
  const isNative = tag === 'input' || tag === 'textarea';
  if (element.inputType === 'password') return '';
  if (rangeRoles.has(role)) {
    const nativeValue = isNative ? (dom as HTMLInputElement).value : element.attribute('value');
    return firstText(element.aria('aria-valuetext'), element.aria('aria-valuenow'), nativeValue);
  }
  if (role !== 'textbox' && role !== 'searchbox' && role !== 'combobox' && role !== 'listbox') return undefined;
  if (isNative) return (dom as HTMLInputElement).value;
  if (tag === 'select') {
    const chosen = listOf((dom as HTMLSelectElement).options).filter((option) => option.selected);
    return chosen.map((option) => option.getAttribute('aria-label') || option.label || option.textContent).join(' ');
  }
  const options = role === 'listbox' || role === 'combobox' ? selectedOptionsIn(element) : [];
  return role === 'listbox' || options.length ? options : [element];
}

function selectedOptionsIn(container: PageElement): PageElement[] {
  const selected: PageElement[] = [];
  const pending = container.childElements.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (provisionalRoleOf(next) !== 'option') pending.push(...next.childElements.toReversed());
    else if (next.isAriaTrue('aria-selected')) selected.push(next);
  }
  return selected;
}
