// Runs in the page's own world. It makes the element of compiled JSX into what the edited JSX would have given.

/** A value that is written out, or the name of the prop that has it now. */
export type PropRecipe = { value: unknown } | { from: string };

export interface ElementRecipe {
  /** Empty for a fragment. Not set if it stays. */
  tag?: string;
  /** Takes the place of none: an edit has added it. */
  isNew?: boolean;
  without: string[];
  props: Record<string, PropRecipe>;
  /** Not set if they stay. */
  children?: Recipe[];
}

/** A number stands for one of the element's present children. */
export type Recipe = ElementRecipe | string | number | null;

interface ReactElement {
  props: Record<string, unknown>;
}

/** An element is frozen, and has fields that are not listed. A copy keeps those that say where it was written. */
function copyOf(element: ReactElement, changes: object): ReactElement {
  const fields = { ...Object.getOwnPropertyDescriptors(element), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, fields) as ReactElement;
}

/** `childCount` is that of the JSX, which tells several children from one that is a list. */
export function rework(element: ReactElement, childCount: number, recipe: Recipe): unknown {
  if (typeof recipe === 'number')
    return childCount > 1 ? (element.props.children as unknown[])[recipe] : element.props.children;
  if (recipe === null || typeof recipe === 'string') return recipe;

  const props = recipe.isNew ? {} : { ...element.props };
  for (const name of recipe.without) delete props[name];
  for (const [name, prop] of Object.entries(recipe.props))
    props[name] = 'value' in prop ? prop.value : element.props[prop.from];
  const children = recipe.children?.map((child) => rework(element, childCount, child));
  if (children?.length) props.children = children.length > 1 ? children : children[0];
  else if (children) delete props.children;

  const type = recipe.tag === undefined ? {} : { type: recipe.tag || Symbol.for('react.fragment') };
  const unwritten = { key: null, ref: null, _owner: null, _source: null, _debugStack: null };
  // Without the mark, React would ask for a key as in a list.
  return copyOf(element, { ...type, ...(recipe.isNew && unwritten), props, _store: { validated: 1 } });
}
