import type { Rgba } from '../../../page/colour/colour.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import { findWritten } from '../compiled/match.js';
import { isCompiled } from '../compiled/origins.js';
import { type ClassOutlet, findClassOutlet } from '../markup/class-additions.js';
import { replacementOf } from '../markup/class-lists.js';
import { classesOf } from '../selectors.js';
import type { Direction, HomeSearch, Shade, StyleHome } from '../style-adapter.js';
import type { FoundClass } from './class-style.js';
import { findUtility, themeAround, utilityOf } from './find-class.js';
import { shadesForNewClass } from './shades.js';
import type { Theme } from './theme.js';
import { asColourUtility, basesFor, colourKindOf, isOnlyFor, prefixed, readUtility } from './utility.js';

const VARIANTS = {
  hover: 'hover:',
  focus: 'focus-visible:',
  '::before': 'before:',
  '::after': 'after:',
  '::placeholder': 'placeholder:',
};

/** Writes an element's further styles as classes. */
class ClassHome implements StyleHome {
  readonly key: string;
  private readonly search: HomeSearch;
  private readonly theme: Theme;
  private readonly outlet: ClassOutlet | undefined;
  /** By property, the classes that new ones take the place of. */
  private readonly replaced: ReadonlyMap<string, FoundClass>;

  constructor(search: HomeSearch, theme: Theme, replaced: ReadonlyMap<string, FoundClass>, outlet?: ClassOutlet) {
    const [place] = [...replaced.values()].flatMap(({ places }) => places);
    this.key = `${place ? `${place.file.facts.id} ${place.start}` : outlet?.key} ${search.state} ${search.pseudo}`;
    this.search = search;
    this.theme = theme;
    this.outlet = outlet;
    this.replaced = replaced;
  }

  shadesOf(property: string, colour: Rgba, direction: Direction): Iterable<Shade> {
    const { theme } = this;
    const old = this.replaced.get(property);
    const fresh = prefixed(this.variantsFor(property), `${colourKindOf(property)}-current`, theme);
    const utility =
      (old && asColourUtility(old.utility, old.property)) ??
      asColourUtility(readUtility(fresh, theme.prefix), property);
    return utility ? shadesForNewClass(utility, colour, theme.coloursFor(utility.kind), direction) : [];
  }

  set(declarations: Record<string, string>, chosen?: string): TextEdit[] {
    const { theme, outlet, search } = this;
    const edits: TextEdit[] = [];
    const added: string[] = [];
    for (const [property, value] of Object.entries(declarations)) {
      const variants = this.variantsFor(property);
      const names = chosen ? [chosen] : basesFor(property, value, theme).map((base) => prefixed(variants, base, theme));
      const places = this.replaced.get(property)?.places ?? [];
      edits.push(...places.map((place) => replacementOf(place, names.join(' '))));
      if (places.length === 0) added.push(...names.filter((name) => !search.lineage[0]?.classes.includes(name)));
    }
    if (added.length > 0 && !outlet) throw new Refusal();
    return [...edits, ...((added.length > 0 && outlet?.add(added.join(' '))) || [])];
  }

  /** A class that takes the place of another holds where that one did. */
  private variantsFor(property: string): string {
    const { state, pseudo } = this.search;
    const old = this.replaced.get(property)?.utility.variants ?? '';
    const ofState = state && !old.includes(state) ? VARIANTS[state] : '';
    return old + ofState + (pseudo && !old.includes(VARIANTS[pseudo]) ? VARIANTS[pseudo] : '');
  }
}

/** Only where Tailwind will make the rules for new classes. */
async function themeFor({ context, samples, lineage }: HomeSearch): Promise<Theme | undefined> {
  for (const declaration of samples) {
    const theme = isCompiled(context, declaration.sheet) && (await themeAround({ context, declaration, lineage }));
    if (theme) return theme;
  }
  return undefined;
}

/** For an element that has utility classes or none at all, unless a rule of the author's would beat a new class. */
export async function findClassHome(search: HomeSearch): Promise<StyleHome | undefined> {
  const { context, lineage, samples, rivals, state, pseudo, keepsLook } = search;
  const [bearer] = lineage;
  const theme = await themeFor(search);
  if (!theme || !bearer) return undefined;
  const own = samples.filter(({ depth, selector }) => depth <= (pseudo ? 1 : 0) && classesOf(selector).length > 0);
  if (own.length > 0 && !own.some((declaration) => utilityOf(declaration, theme))) return undefined;

  const replaced = new Map<string, FoundClass>();
  for (const [property, declaration] of keepsLook ? [] : rivals) {
    const found = await findUtility({ context, declaration, lineage });
    const isReset = !found && classesOf(declaration.selector).length === 0 && declaration.sheet.obstacle;
    if (isReset && declaration.origin === 'rule' && !(await findWritten({ context, declaration, lineage }))) continue;
    if (!found || found.places.some(({ file, isInName }) => isInName || file.facts.obstacle)) return undefined;
    // The colour at rest stays when only that of a state is to change.
    const isForState = !state || property === 'outline' || found.utility.variants.includes(state);
    const isWhole = colourKindOf(property) !== undefined || isOnlyFor(found.utility, property);
    if (isForState && isWhole && found.places.length === 0) return undefined;
    if (isForState && isWhole) replaced.set(property, found);
  }
  const outlet = findClassOutlet(bearer);
  return outlet || replaced.size > 0 ? new ClassHome(search, theme, replaced, outlet) : undefined;
}
