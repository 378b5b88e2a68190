import type { TreeElement } from '../tree/template.js';

const SIMPLE = /^([\w-]*)((?:\[[\w-]+\])*)$/;

/** For the selectors that components have in practice: an element's name, attributes, or both. */
export function matchesSelector({ name, attributes }: TreeElement, selectors: string): boolean {
  return selectors.split(',').some((selector) => {
    const [isSimple, element, rest = ''] = SIMPLE.exec(selector.trim()) ?? [];
    const required = rest.match(/[\w-]+/g) ?? [];
    if (!isSimple || (element && element !== name)) return false;
    return required.every((each) => attributes.some((attribute) => attribute.name === each));
  });
}
