import type { NoFix } from '../../../audit/no-fix.js';
import { msg } from '../../../messages/message.js';
import { type CodeLocation, codeLocationAt } from '../../code-frame.js';
import { obstacleOfFile } from '../../file-obstacles.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import type { Token } from '../cascade/styles.js';
import { type ClassText, replacementOf } from '../markup/class-lists.js';
import type { AuthoredStyle, Bearer, DeclarationChange, Direction, Shade } from '../style-adapter.js';
import { shadesOfClass } from './shades.js';
import type { Theme } from './theme.js';
import { asColourUtility, basesFor, isOnlyFor, nameOf, prefixed, readUtility, type Utility } from './utility.js';

/** A utility class that has set a property, and the places where it is written. */
export interface FoundClass {
  utility: Utility;
  property: string;
  theme: Theme;
  /** None if it was not found. */
  places: ClassText[];
}

/** The value that each of these has with no class. */
const IS_DEFAULT = /^(.*: revert|opacity: 1|max-height: none)$/;

/** Whether the element is on a background that another class makes dark in a dark scheme, and keeps its colour there. */
function sharesColourWithDarkScheme({ utility, property, theme }: FoundClass, lineage: readonly Bearer[]): boolean {
  const isDark = (name: string, wanted: string): boolean => {
    const each = readUtility(name, theme.prefix);
    return /(^|:)dark:/.test(each.variants) && asColourUtility(each, wanted) !== undefined;
  };
  const owner = lineage.find(({ classes }) => classes.includes(nameOf(utility)));
  return (
    property === 'color' &&
    !owner?.classes.some((name) => isDark(name, property)) &&
    lineage.some(({ classes }) => classes.some((name) => isDark(name, 'background-color')))
  );
}

/** A declaration that a utility class makes. It is changed by writing another class. */
export class ClassStyle implements AuthoredStyle {
  readonly obstacle: NoFix | undefined;
  readonly spelling: { text: string };
  readonly isVariable = false;
  private readonly found: FoundClass;
  private readonly lineage: readonly Bearer[];
  /** The names of the shades that were offered as darker. */
  private readonly darker = new Set<string | undefined>();

  constructor(found: FoundClass, lineage: readonly Bearer[]) {
    const [place] = found.places;
    this.found = found;
    this.lineage = lineage;
    this.spelling = { text: nameOf(found.utility) };
    this.obstacle = place && obstacleOfFile(place.file);
  }

  async locate(): Promise<CodeLocation | undefined> {
    const [place, ...others] = this.found.places;
    const isSure = place && others.every(({ start }) => place.file.lineAt(start) === place.file.lineAt(place.start));
    return isSure ? codeLocationAt(place.file, place.start) : undefined;
  }

  keyOf(): string {
    const [place] = this.found.places;
    return place ? `${place.file.facts.id} ${place.start}` : `class ${this.spelling.text}`;
  }

  *shadesOf({ colour }: Token, direction: Direction): Generator<Shade> {
    const { utility, property, theme } = this.found;
    const own = asColourUtility(utility, property);
    this.requirePlaces();
    for (const shade of own ? shadesOfClass(own, colour, theme.coloursFor(own.kind), direction) : []) {
      if (direction === 'darker') this.darker.add(shade.name);
      if (theme.offers(shade.name ?? '')) yield shade;
    }
  }

  edit(change: DeclarationChange): TextEdit[] {
    const names = this.namesFor(change);
    const places = this.requirePlaces();
    if (!names.every(this.found.theme.offers)) throw new Refusal();
    if (places.some(({ isInName }) => isInName) && (names.length !== 1 || /[[/]/.test(`${names}`))) throw new Refusal();
    return places.map((place) => replacementOf(place, names.join(' ')));
  }

  private requirePlaces(): ClassText[] {
    if (this.found.places.length > 0) return this.found.places;
    throw new Refusal('not-in-source', msg`It is not sure where the element gets the class ${this.spelling.text}`);
  }

  private namesFor(change: DeclarationChange): string[] {
    const { utility, property, theme, places } = this.found;
    if (change.kind === 'notImportant') return [nameOf({ ...utility, lead: utility.lead.replace('!', ''), trail: '' })];
    if (change.kind === 'colour') {
      // The darker shade would be too faint in the dark scheme, so that keeps the old one.
      const old = nameOf({ ...utility, variants: utility.variants.replace(/^/, 'dark:') });
      const keepsOld =
        this.darker.has(change.name) &&
        sharesColourWithDarkScheme(this.found, this.lineage) &&
        !theme.prefix.endsWith(':') &&
        !places.some(({ isInName }) => isInName) &&
        theme.offers(old);
      return [change.name ?? '', ...(keepsOld ? [old] : [])];
    }
    if (!isOnlyFor(utility, property)) throw new Refusal();
    if (change.kind === 'property') {
      if (change.property !== `min-${property}`) throw new Refusal();
      const base = theme.hasMinimumSizes ? `min-${utility.base}` : undefined;
      if (!base) throw new Refusal();
      return [nameOf({ ...utility, base })];
    }
    if (IS_DEFAULT.test(`${property}: ${change.value}`)) return [];
    return basesFor(property, change.value, theme).map((base) => prefixed(utility.variants, base, theme));
  }
}
