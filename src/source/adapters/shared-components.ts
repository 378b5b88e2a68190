import type { MarkupEdit } from '../../rules/fixes.js';
import { words } from '../../standards/words.js';
import { attributeNamed, CONTENT, type ComponentUse, type SourceTag } from './source-tag.js';

// An element of a shared component has several tags: its own, the use of its component, the use of the one around that.
// A fault is at the innermost of them that does not leave the matter to the next.

const FROM_AUTHOR = ['aria-label', 'aria-labelledby', 'title'];

/** What can give an element the name that each of these rules misses. */
const NAME_SOURCES: [rules: ReadonlySet<string>, sources: string[]][] = [
  [words('image-name area-name image-button-name'), ['alt', ...FROM_AUTHOR]],
  [words('button-name link-name menuitem-name summary-name heading-name widget-name'), [CONTENT, ...FROM_AUTHOR]],
  [words('field-name placeholder-not-label frame-name dialog-name svg-name object-name'), FROM_AUTHOR],
];

/** The attributes whose value each of these rules finds at fault. The rules on ARIA's attributes name theirs in a key. */
const FAULTY_ATTRIBUTES: [rules: ReadonlySet<string>, attributes: string[]][] = [
  [words('image-name-meaningful image-name-descriptive image-name-direct image-name-has-words'), ['alt']],
  [words('image-name-short image-name-not-repeated empty-alt-intended'), ['alt']],
  [words('label-in-name aria-label-well-placed'), ['aria-label']],
  [words('name-has-words link-text-specific link-purpose link-purpose-clear'), ['aria-label', CONTENT]],
  [words('aria-role-valid aria-role-allowed'), ['role']],
  [words('aria-hidden-not-focusable'), ['aria-hidden']],
  [words('tabindex-not-positive control-in-tab-order'), ['tabindex']],
  [words('autocomplete-valid'), ['autocomplete']],
  [words('id-unique referenced-id-unique'), ['id']],
  [words('part-language-valid part-language-matches'), ['lang']],
  [words('frame-title-meaningful title-not-redundant'), ['title']],
  [words('fragment-has-target link-not-button'), ['href']],
  [words('label-has-control'), ['for']],
  [words('no-access-key'), ['accesskey']],
];

/** Attributes that say what an element shows, or what it is for. */
const IDENTIFYING = ['src', 'href', 'name', 'id'];
/** Content that comes from such a prop tells the uses apart, but is no way to name them. */
const PICTURE = /icon|image|svg/i;

const entryFor = (table: [ReadonlySet<string>, string[]][], rule: string): string[] | undefined =>
  table.find(([rules]) => rules.has(rule))?.[1];

/** The props that the tag names as the source of an attribute, or of its content. */
function propsNamedFor(tag: SourceTag, use: ComponentUse, name: string): readonly string[] {
  if (name === CONTENT) return use.contentProps;
  const prop = use.props.get(attributeNamed(tag, name)?.name ?? '');
  return prop === undefined ? [] : [prop];
}

/** Whether an attribute or the content, if the use gave it, would reach the tag among the rest of the props. */
function isAmongRest(tag: SourceTag, { rest }: ComponentUse, name: string): boolean {
  if (!rest || rest.except.includes(tag.spellingOf(name))) return false;
  if (name === CONTENT) return tag.content.isEmpty;
  return attributeNamed(tag, name)?.isBeforeSpread ?? true;
}

const propsFor = (tag: SourceTag, use: ComponentUse, name: string): string[] => [
  ...propsNamedFor(tag, use, name),
  ...(isAmongRest(tag, use, name) ? [name] : []),
];

/** Such as a logo or a close button, which needs the same name wherever it is used. */
function isSameInEachUse(tag: SourceTag, use: ComponentUse): boolean {
  if (use.contentProps.length > 0) return false;
  const identifying = IDENTIFYING.flatMap((name) => attributeNamed(tag, name) ?? []);
  if (identifying.length > 0) return identifying.every(({ name }) => !use.props.has(name));
  return !tag.content.isEmpty;
}

function tagThatLacks(tag: SourceTag, sources: readonly string[]): SourceTag {
  const { use } = tag;
  if (!use) return tag;
  const named = [...sources.flatMap((name) => propsNamedFor(tag, use, name)), ...(use.labelProps ?? [])];
  const passed = isSameInEachUse(tag, use) ? [] : sources.filter((name) => isAmongRest(tag, use, name));
  const offered = [...named.filter((prop) => !PICTURE.test(prop)), ...passed];
  return offered.length > 0 ? tagThatLacks(use.tag, offered) : tag;
}

/** Nothing if neither the tag nor a use of its component has any of these. */
function tagThatGives(tag: SourceTag, names: readonly string[]): SourceTag | undefined {
  const { use } = tag;
  const props = use ? names.flatMap((name) => propsFor(tag, use, name)) : [];
  const outer = use && props.length > 0 ? tagThatGives(use.tag, props) : undefined;
  const hasOne = names.some((name) => (name === CONTENT ? !tag.content.isEmpty : attributeNamed(tag, name)));
  return outer ?? (hasOne ? tag : undefined);
}

/** The tag at which a rule's finding is to be mended: the element's own, or a use of its component. */
export function tagAtFault(tag: SourceTag, rule: string, key: string): SourceTag {
  const sources = entryFor(NAME_SOURCES, rule);
  if (sources) return tagThatLacks(tag, sources);
  const isKeyedByAttribute = rule.startsWith('aria-') && key.startsWith('aria-');
  return tagThatGives(tag, isKeyedByAttribute ? [key] : (entryFor(FAULTY_ATTRIBUTES, rule) ?? [])) ?? tag;
}

/** The prop of `outer` that becomes an attribute, or the content, of a tag inside its component. */
function propThatReaches(tag: SourceTag, name: string, outer: SourceTag): string | undefined {
  if (tag === outer) return name;
  const { use } = tag;
  const props = use ? propsFor(tag, use, name) : [];
  return use && props[0] !== undefined ? propThatReaches(use.tag, props[0], outer) : undefined;
}

/** Moves an edit of an element to the use that is at fault, if it reaches the element from there. */
export function editAtUse(edit: MarkupEdit<SourceTag>, use: SourceTag): MarkupEdit<SourceTag> {
  const propFor = (name: string): string | undefined => propThatReaches(edit.element, name, use);
  const moved = { ...edit, element: use };
  switch (edit.kind) {
    case 'attribute': {
      const prop = propFor(edit.name);
      return prop === undefined ? edit : { ...edit, element: use, prop };
    }
    case 'attributeName':
      return propFor(edit.name) === edit.name ? moved : edit;
    case 'text':
      return propFor(CONTENT) === CONTENT ? moved : edit;
    case 'insert':
      return edit.place === 'before' || edit.place === 'after' || propFor(CONTENT) === CONTENT ? moved : edit;
    case 'wrap':
      return moved;
    default:
      return edit;
  }
}
