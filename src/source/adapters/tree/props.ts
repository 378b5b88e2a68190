import { CONTENT, type ComponentUse } from '../source-tag.js';
import { ancestorsOf, nodesIn, type TreeAttribute, type TreeElement, templateOf } from './template.js';

// What a tag in a component takes from the component's use.

const EMPTY_DEFAULT = /\s*(\?\?|\|\|)\s*(''|""|null|undefined)$/;

/** The prop that an expression in a tag's template stands for. */
export function propIn(tag: TreeElement, code: string | undefined): string | undefined {
  return code === undefined ? undefined : templateOf(tag).props.byCode.get(code.trim().replace(EMPTY_DEFAULT, ''));
}

export const isRestSpread = (tag: TreeElement, { kind, code }: TreeAttribute): boolean =>
  kind === 'spread' && code !== undefined && code.trim() === templateOf(tag).props.restCode;

export const takesFallthrough = (tag: TreeElement): boolean =>
  ancestorsOf(tag).every(({ kind }) => kind === 'block') && Boolean(templateOf(tag).props.fallsThrough);

export const takesAnyAttribute = (tag: TreeElement): boolean =>
  takesFallthrough(tag) || tag.attributes.some(({ kind }) => kind === 'spread');

export function spellingAt(tag: TreeElement, name: string): string {
  const { spellingOfProp } = templateOf(tag).dialect;
  return spellingOfProp && tag.isComponent ? spellingOfProp(name) : name;
}

/** The value that a use gives a prop, if it is a literal. */
export function literalGivenBy(use: TreeElement, prop: string): string | undefined {
  return use.attributes.findLast(({ name }) => spellingAt(use, name) === spellingAt(use, prop))?.value;
}

function propsShownIn(tag: TreeElement): string[] {
  const shown: (string | undefined)[] = [];
  for (const node of nodesIn(tag.children)) {
    if (node.kind === 'slot' && node.name === '') shown.push(CONTENT);
    if (node.kind === 'code') shown.push(propIn(tag, node.code));
    // The name of a link or a button may come from an image in it.
    if (node.kind === 'element') shown.push(propIn(tag, node.attributes.find(({ name }) => name === 'alt')?.code));
  }
  return shown.filter((prop) => prop !== undefined);
}

export function takenFromUse(tag: TreeElement): Omit<ComponentUse, 'tag'> {
  const template = templateOf(tag);
  const props = new Map<string, string>();
  for (const { kind, name, code } of tag.attributes) {
    const prop = kind === 'expression' ? propIn(tag, code) : undefined;
    if (prop !== undefined) props.set(name, prop);
  }
  const isField = /^(input|select|textarea)$/.test(tag.name);
  const labels = isField ? template.elements.filter(({ name }) => name === 'label') : [];
  const takesRest = takesFallthrough(tag) || tag.attributes.some((attribute) => isRestSpread(tag, attribute));
  // The content of a use reaches a tag only through a slot.
  const except = [CONTENT, ...template.props.byCode.values()].flatMap((prop) => [
    prop,
    template.dialect.spellingOfProp?.(prop) ?? prop,
  ]);
  return {
    props,
    contentProps: propsShownIn(tag),
    labelProps: labels.flatMap(propsShownIn),
    rest: takesRest ? { except } : undefined,
  };
}
