import type { SourceTag } from '../../adapters/source-tag.js';
import { familyOf } from '../compiled/written-sheet.js';
import { type AttributeText, attributesOfTag, isCode, tagsGiving } from '../markup/attributes.js';
import type { AuthoredStyle, HomeSearch, StyleAdapter, StyleHome, StyleSearch } from '../style-adapter.js';
import { WrittenColour } from '../written-colour.js';
import { type Entry, entriesInCss, entriesInObject, entryOfAttribute } from './entries.js';
import { colourTextsIn, EntryStyle } from './entry-style.js';
import { homeInObject } from './object-home.js';

const WHOLE = /^(?::|v-bind:|\[)?(?:ngS|s)tyle\]?$/;
const ONE_PROPERTY = /^(?:style:|\[style\.)([\w-]+)/;

const isStyleAttribute = ({ name }: AttributeText): boolean => WHOLE.test(name) || ONE_PROPERTY.test(name);

async function entriesOf(attribute: AttributeText): Promise<Entry[]> {
  const key = ONE_PROPERTY.exec(attribute.name)?.[1];
  if (key) return [await entryOfAttribute(attribute, key)];
  return isCode(attribute) ? entriesInObject(attribute) : entriesInCss(attribute);
}

/** For `style={{ color: tint }}`, the `tint` of the component's use. */
async function propsBehind(entries: readonly Entry[], { use }: SourceTag): Promise<Entry[]> {
  const names = entries.flatMap(({ values }) => values).map(({ text }) => text.replace(/^props\./, ''));
  const props = use ? attributesOfTag(use.tag).filter(({ name }) => names.includes(name)) : [];
  return Promise.all(props.map((attribute) => entryOfAttribute(attribute, attribute.name)));
}

async function find({ declaration, token, lineage }: StyleSearch): Promise<AuthoredStyle | undefined> {
  const { origin, sheet, depth, property } = declaration;
  if (origin !== 'inline' || sheet.file?.facts.path) return undefined;
  const entries: Entry[] = [];
  const props: Entry[] = [];
  for (const tag of tagsGiving(lineage[depth]?.tag, isStyleAttribute)) {
    const all = await Promise.all(attributesOfTag(tag).filter(isStyleAttribute).map(entriesOf));
    // The browser joins longhands as it writes the attribute.
    const own = all.flat().filter((entry) => familyOf(entry.property) === familyOf(property));
    entries.push(...own);
    props.push(...(await propsBehind(own, tag)));
  }
  const [colour, ...others] = token ? colourTextsIn([...entries, ...props], token) : [];
  if (colour && others.length === 0) return new WrittenColour(colour);
  const exact = entries.filter((entry) => entry.property === property);
  const [entry, ...rest] = exact.length > 0 ? exact : entries;
  // Where the tag has another colour, a script has changed it since.
  const mayGive = !token || colour || entry?.values.some(({ isString }) => !isString);
  return entry && rest.length === 0 && mayGive ? new EntryStyle(entry) : undefined;
}

/** Nothing else beats a style attribute, and an element that has no class is styled by that alone. */
async function findHome({ lineage: [bearer], rivals, state, pseudo }: HomeSearch): Promise<StyleHome | undefined> {
  const isInline = bearer?.classes.length === 0 || [...rivals.values()].some(({ origin }) => origin === 'inline');
  // Only JSX takes a number for pixels.
  if (!isInline || state || pseudo || bearer?.tag?.syntax !== 'JSX') return undefined;
  const attribute = attributesOfTag(bearer.tag).findLast(({ name }) => name === 'style');
  return attribute && homeInObject(attribute);
}

/** For React's `style` prop, and the style bindings of templates. */
export const stylePropAdapter: StyleAdapter = { find, findHome };
