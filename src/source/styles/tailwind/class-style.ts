import type { NoFix } from '../../../audit/no-fix.js';
import { msg } from '../../../messages/message.js';
import { luminance } from '../../../page/colour/colour.js';
import { type CodeLocation, codeLocationAt } from '../../code-frame.js';
import { obstacleOfFile } from '../../file-obstacles.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import { colourOf } from '../cascade/colour-tokens.js';
import type { Token } from '../cascade/styles.js';
import { type ClassText, replacementOf } from '../markup/class-lists.js';
import type { AuthoredStyle, Bearer, DeclarationChange, Direction, Shade } from '../style-adapter.js';
import { classForDarkScheme, isClassAtRest, stateShifts } from './companions.js';
import { shadesOfClass } from './shades.js';
import type { Theme } from './theme.js';
import { asColourUtility, basesFor, isOnlyFor, nameOf, prefixed, type Utility } from './utility.js';

/** A utility class that has set a property, and the places where it is written. */
export interface FoundClass {
  utility: Utility;
  property: string;
  theme: Theme;
  /** None if it was not found. */
  places: ClassText[];
}

/** In luminance. A class that only gets more opacity has its colour rounded. */
const ROUNDING = 0.01;

/** The value that each of these has with no class. */
const IS_DEFAULT = /^(.*: revert|opacity: 1|max-height: none)$/;

/** A declaration that a utility class makes. It is changed by writing another class. */
export class ClassStyle implements AuthoredStyle {
  readonly obstacle: NoFix | undefined;
  readonly spelling: { text: string };
  readonly isVariable = false;
  readonly place: ClassText | undefined;
  private readonly found: FoundClass;
  private readonly lineage: readonly Bearer[];

  constructor(found: FoundClass, lineage: readonly Bearer[]) {
    const [place] = found.places;
    this.place = place;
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
      const { name = '' } = shade;
      if (theme.offers(name) && !isClassAtRest(name, this.found)) yield shade;
    }
  }

  edit(change: DeclarationChange): TextEdit[] {
    const names = this.namesFor(change);
    const places = this.requirePlaces();
    if (!names.every((name) => this.found.theme.offers(name))) throw new Refusal();
    if (places.some(({ isInName }) => isInName) && (names.length !== 1 || /[[/]/.test(`${names}`))) throw new Refusal();
    const edits = places.flatMap((place) => [
      replacementOf(place, names.join(' ')),
      ...(change.kind === 'colour' ? stateShifts(place, names[0] ?? '', this.found) : []),
    ]);
    return edits.map((edit) => ({ ...edit, needsBuild: this.found.theme.isRebuilt }));
  }

  private requirePlaces(): ClassText[] {
    if (this.found.places.length > 0) return this.found.places;
    throw new Refusal('not-in-source', msg`It is not sure where the element gets the class ${this.spelling.text}`);
  }

  private namesFor(change: DeclarationChange): string[] {
    const { utility, property, theme, places } = this.found;
    if (change.kind === 'notImportant') return [nameOf({ ...utility, lead: utility.lead.replace('!', ''), trail: '' })];
    if (change.kind === 'colour') {
      const isDarker =
        luminance(colourOf(change.text) ?? change.token.colour) < luminance(change.token.colour) - ROUNDING;
      const forDark =
        isDarker && !places.some(({ isInName }) => isInName) && classForDarkScheme(this.found, this.lineage);
      return [change.name ?? '', ...(forDark ? [forDark] : [])];
    }
    if (!isOnlyFor(utility, property)) throw new Refusal();
    if (change.kind === 'property') {
      if (change.property !== `min-${property}` || !theme.hasMinimumSizes) throw new Refusal();
      return [nameOf({ ...utility, base: `min-${utility.base}` })];
    }
    if (IS_DEFAULT.test(`${property}: ${change.value}`)) return [];
    return basesFor(property, change.value, theme).map((base) => prefixed(utility.variants, base, theme));
  }
}
