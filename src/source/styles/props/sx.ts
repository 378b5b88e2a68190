import { type Rgba, toHex } from '../../../page/colour/colour.js';
import { isGeneratedName } from '../../../page/generated-names.js';
import type { SourceTag } from '../../adapters/source-tag.js';
import { Refusal } from '../../refusal.js';
import { insertionAt, type TextEdit } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import type { Declaration, Token } from '../cascade/styles.js';
import { formsOf } from '../compiled/selector-forms.js';
import { isSameValue } from '../compiled/values.js';
import { familyOf } from '../compiled/written-sheet.js';
import { shadesOf } from '../css/shades.js';
import { type AttributeText, attributesOfTag, tagsGiving, valueTextOf } from '../markup/attributes.js';
import { shadesBeyond } from '../palette.js';
import { classesOf } from '../selectors.js';
import type {
  AuthoredStyle,
  Bearer,
  DeclarationChange,
  Direction,
  HomeSearch,
  Shade,
  StyleAdapter,
  StyleHome,
  StyleSearch,
} from '../style-adapter.js';
import { isSameColour, WrittenColour } from '../written-colour.js';
import { type Entry, type EntryValue, entriesInObject, entryOfAttribute, quoteOfImports } from './entries.js';
import { colourTextsIn, EntryStyle } from './entry-style.js';
import { groupOf, themeValuesOf } from './mui-theme.js';
import { homeInObject, membersOf } from './object-home.js';

const SELECTORS = { hover: '&:hover', focus: '&:focus-visible' };

const isSx = ({ name }: AttributeText): boolean => name === 'sx' || name === 'css';
/** Typography has `color="textSecondary"`, and older versions of MUI take any colour as a prop. */
const isColourProp = (attribute: AttributeText): boolean =>
  /^(bg)?color$/.test(attribute.name) && /[.#(]|^text[A-Z]/.test(valueTextOf(attribute));

/** The key of Emotion's cache and a hash. Under a key of the project's own, only the hash's form tells. */
const isEmotionClass = (name: string): boolean =>
  /^[a-z]+-[a-z\d]{5,8}(-|$)/.test(name) && (/^(css|mui)-/.test(name) || isGeneratedName(name));

/** A component gives its `sx` to the outermost of the elements that it makes. */
function tagOfRoot(lineage: readonly Bearer[], depth: number): SourceTag | undefined {
  const { tag, element } = lineage[depth] ?? {};
  const outer = lineage.slice(depth).find((each) => each.element !== element)?.tag;
  return tag?.file === outer?.file && tag?.start === outer?.start ? undefined : tag;
}

/** Emotion reads a key with no `&` as one for descendants, unless it starts with a colon. */
function selectorOf({ selectors }: Entry): string {
  const own = selectors.filter((each) => !each.startsWith('@'));
  return own.reduce(
    (outer, key) =>
      key
        .replace(/^(?=:)/, '&')
        .replace(/^(?!.*&)/, '& ')
        .replaceAll('&', outer),
    '.root',
  );
}

/** The entries that may have given the declaration, in a rule for the element that has Emotion's class. */
async function entriesFor(
  { selector, property, depth }: Declaration,
  name: string,
  lineage: readonly Bearer[],
): Promise<Entry[]> {
  const at = lineage.findIndex(({ classes }, index) => index >= depth && classes.includes(name));
  const attributes = at < 0 ? [] : tagsGiving(tagOfRoot(lineage, at), isSx).flatMap(attributesOfTag);
  const entries = [
    ...(await Promise.all(attributes.filter(isSx).map(entriesInObject))).flat(),
    ...(await Promise.all(attributes.filter(isColourProp).map((each) => entryOfAttribute(each, each.name)))),
  ];
  const [form = ''] = formsOf(selector.replaceAll(`.${name}`, '.root'));
  return entries.filter(
    (entry) => familyOf(entry.property) === familyOf(property) && formsOf(selectorOf(entry)).includes(form),
  );
}

const TEXT_COLOUR = /^text([A-Z]\w+)$/;

/** For `'grey.400'`, for `textDisabled` and for `theme.palette.grey[400]`. */
function pathOf({ text, isString }: EntryValue): string | undefined {
  if (isString && TEXT_COLOUR.test(text)) return text.toLowerCase().replace('text', 'text.');
  const path = isString ? text : /^[\w.]*\bpalette\.([\w.[\]]+)$/.exec(text)?.[1]?.replace(/\[(\d+)\]/, '.$1');
  return path && /^\w+\.\w+$/.test(path) ? path : undefined;
}

/** A colour that is named by its path in the theme's palette. It is changed to another of its group. */
export class PalettePath extends EntryStyle {
  readonly spelling: { text: string; holder: string };
  readonly isVariable = false;
  private readonly value: EntryValue;
  private readonly group: Shade[];

  constructor(entry: Entry, value: EntryValue, group: Shade[]) {
    super(entry);
    this.value = value;
    this.group = group;
    this.spelling = { text: pathOf(value) ?? '', holder: entry.property };
  }

  override shadesOf({ colour }: Token, direction: Direction): Shade[] {
    return shadesBeyond(colour, this.group, direction);
  }

  override edit(change: DeclarationChange): TextEdit[] {
    if (change.kind !== 'colour' || !change.name) throw new Refusal();
    const { start, text, isString } = this.value;
    const { name } = change;
    const asString = TEXT_COLOUR.test(text) ? name.replace(/\.(\w)/, (_, letter) => letter.toUpperCase()) : name;
    const path = isString ? asString : text.replace(/(?<=\bpalette\.).*/, name.replace(/\.(\d+)/, '[$1]'));
    return [{ file: this.entry.file, start, end: start + text.length, text: path, needsBuild: true }];
  }
}

/** A path leads to the project's own value of the theme, unless that is a step of a scale. */
async function findByPath(entries: readonly Entry[], token: Token, files: SourceFiles): Promise<AuthoredStyle[]> {
  const found: AuthoredStyle[] = [];
  for (const entry of entries) {
    for (const value of entry.values) {
      const path = pathOf(value);
      const own = path && !/\d$/.test(path) ? await findInTheme(token, files, path) : undefined;
      const group = path && !own ? await groupOf(token.colour, path, entry.file, files) : [];
      if (own) found.push(own);
      if (group.length > 0) found.push(new PalettePath(entry, value, group));
    }
  }
  return found;
}

/** With no path, the colour alone must tell. Black and white are too common for that. */
async function findInTheme({ colour }: Token, files: SourceFiles, path?: string): Promise<AuthoredStyle | undefined> {
  const isCommon = /^(0,0,0|255,255,255),/.test(`${colour}`);
  const values = (await themeValuesOf(files)).filter(
    (value) => isSameColour(value.colour, colour) && (path ? value.holder.name === path : !isCommon),
  );
  const [value] = values;
  return value && values.every(({ file, start }) => file === value.file && start === value.start)
    ? new WrittenColour(value)
    : undefined;
}

async function find({ context: { files }, winner, token, lineage }: StyleSearch): Promise<AuthoredStyle | undefined> {
  const name = winner.sheet.obstacle && classesOf(winner.selector).find(isEmotionClass);
  if (!name || /^(svelte|astro)-/.test(name)) return undefined;
  const entries = await entriesFor(winner, name, lineage);
  if (!token) {
    const mayGive = ({ text, isString }: EntryValue): boolean => !isString || isSameValue(winner.value, text);
    const [entry, ...others] = entries.filter(
      ({ property, values }) => property === winner.property && values.some(mayGive),
    );
    return entry && others.length === 0 ? new EntryStyle(entry) : undefined;
  }
  const literals = colourTextsIn(entries, token).map((text) => new WrittenColour(text));
  const found = literals.length > 0 ? literals : await findByPath(entries, token, files);
  if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  const [entry, ...others] = entries.filter(({ property }) => property === winner.property);
  // What is not in `sx` is the component's own, and a component of MUI takes its colours from the theme.
  if (!entry) return name.includes('-Mui') ? findInTheme(token, files) : undefined;
  return others.length === 0 && entry.values.some(({ isString }) => !isString) ? new EntryStyle(entry) : undefined;
}

/** Gives a tag an `sx`, as it has none. */
export class NewSxHome implements StyleHome {
  readonly key: string;
  private readonly tag: SourceTag;
  private readonly start: number;
  private readonly selector: string | undefined;

  constructor(tag: SourceTag, start: number, selector: string | undefined) {
    this.key = `${tag.file.facts.id} ${start} ${selector}`;
    this.tag = tag;
    this.start = start;
    this.selector = selector;
  }

  set(declarations: Record<string, string>): TextEdit[] {
    const { tag, start, selector } = this;
    const { file, name } = tag;
    const last = attributesOfTag(tag).at(-1);
    const separator = (last && file.separatorAt(last.start)) ?? ' ';
    const text = `${separator}sx={{ ${membersOf(declarations, quoteOfImports(file), selector).join(', ')} }}`;
    return [
      { file, ...insertionAt(last?.end ?? start + 1 + name.length, text), claim: `${start} sx`, needsBuild: true },
    ];
  }
}

function homeInNewSx(tag: SourceTag, selector: string | undefined): StyleHome | undefined {
  const { file, start, hasSpread } = tag;
  return start === undefined || hasSpread || file.facts.obstacle ? undefined : new NewSxHome(tag, start, selector);
}

/** An `sx` whose colour is first sought in its group of the theme's palette. */
export class PaletteHome implements StyleHome {
  readonly key: string;
  private readonly home: StyleHome;
  private readonly group: Shade[];

  constructor(home: StyleHome, group: Shade[]) {
    this.key = home.key;
    this.home = home;
    this.group = group;
  }

  *shadesOf(_property: string, from: Rgba, direction: Direction): Generator<Shade> {
    yield* shadesBeyond(from, this.group, direction);
    yield* shadesOf({ text: toHex(from), colour: from }, direction);
  }

  set(declarations: Record<string, string>, name?: string): TextEdit[] {
    const named = Object.entries(declarations).map(([property, value]) => [property, name ?? value]);
    return this.home.set(Object.fromEntries(named));
  }
}

/** For the root of a component that has an `sx`, or that is MUI's and so takes one. */
async function findHome({ context, lineage, state, pseudo, colour }: HomeSearch): Promise<StyleHome | undefined> {
  const tag = tagOfRoot(lineage, 0);
  const classes = lineage[0]?.classes ?? [];
  if (!tag || !classes.some(isEmotionClass)) return undefined;
  const selector = state || pseudo ? (state ? SELECTORS[state] : '&') + (pseudo ?? '') : undefined;
  const attribute = attributesOfTag(tag).findLast(isSx);
  const isMui = tag.isIndirect && classes.some((name) => /^Mui\w+-root$/.test(name));
  const home = attribute ? await homeInObject(attribute, selector) : isMui && homeInNewSx(tag, selector);
  if (!home || !colour || attribute?.name === 'css') return home || undefined;
  return new PaletteHome(home, await groupOf(colour, undefined, tag.file, context.files));
}

/** For the `sx` of MUI and the `css` prop, which Emotion turns into rules. */
export const sxAdapter: StyleAdapter = { find, findHome };
