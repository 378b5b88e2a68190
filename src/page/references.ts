import { referenceProperties } from '../standards/aria-attributes.js';
import { labelableTags } from '../standards/html.js';
import { listOf, safely, selectAll } from './dom.js';
import type { PageElement } from './element.js';
import { treeFact } from './facts.js';
import { tokens } from './strings.js';

/** Every element with an id in the same document or shadow root, in tree order. */
export const elementsById = treeFact((tree) => {
  const byId = new Map<string, Element[]>();
  const { localName, id } = safely(tree as Element);
  // A detached element is the top of its own tree.
  const top = localName && id ? [tree as Element] : [];
  for (const node of top.concat(selectAll(tree, '[id]'))) {
    const key = safely(node).getAttribute('id') as string;
    const namesakes = byId.get(key);
    if (namesakes) namesakes.push(node);
    else byId.set(key, [node]);
  }
  return byId;
});

export function elementWithId(near: PageElement, id: string): PageElement | undefined {
  const tree = safely(near.tree as Document);
  const node = tree.getElementById ? tree.getElementById(id) : elementsById(near).get(id)?.[0];
  return node ? near.page.elementOf(node) : undefined;
}

/** The elements that an ARIA attribute refers to: by id, by an element property, or through ElementInternals. */
export function referencesOf(element: PageElement, attribute: string): PageElement[] {
  const value = element.attribute(attribute);
  if (value === null) {
    return element.privateSemantics?.references[attribute]?.map((node) => element.page.elementOf(node)) ?? [];
  }
  if (value !== '') return tokens(value).flatMap((id) => elementWithId(element, id) ?? []);

  // HTML §2.6.1: setting the property leaves the attribute empty.
  const set: Element | Element[] | null = Reflect.get(element.dom, referenceProperties[attribute] ?? '') ?? null;
  const nodes = set === null ? [] : Array.isArray(set) ? listOf(set) : [set];
  return nodes.map((node) => element.page.elementOf(node));
}

function isLabelable(element: PageElement): boolean {
  if (labelableTags.has(element.tag)) return element.inputType !== 'hidden';
  if (!element.tag.includes('-')) return false;
  return element.privateSemantics?.isFormAssociated ?? Reflect.get(element.node.constructor, 'formAssociated') === true;
}

/** HTML §4.10.4, the labeled control. */
export function controlOf(label: PageElement): PageElement | undefined {
  const id = label.attribute('for');
  if (id === null) {
    return selectAll(label.node, '*')
      .map((node) => label.page.elementOf(node))
      .find(isLabelable);
  }
  const target = elementWithId(label, id);
  return target && isLabelable(target) ? target : undefined;
}

// The `labels` property searches the whole tree for each field, which is quadratic on a long form.
const labelsByControl = treeFact((tree, page) => {
  const byControl = new Map<PageElement, PageElement[]>();
  const top = safely(tree as Element).localName === 'label' ? [tree as Element] : [];
  for (const label of top.concat(selectAll(tree, 'label')).map((node) => page.elementOf(node))) {
    const control = controlOf(label);
    if (control) byControl.set(control, [...(byControl.get(control) ?? []), label]);
  }
  return byControl;
});

export function labelsOf(control: PageElement): PageElement[] {
  return (isLabelable(control) && labelsByControl(control).get(control)) || [];
}
