import type { TraceContext } from '../../context.js';
import type { Declaration } from '../cascade/styles.js';
import { findInRule, findWritten } from '../compiled/match.js';
import { classesIn, findClass } from '../markup/class-lists.js';
import { classesOf } from '../selectors.js';
import type { Bearer } from '../style-adapter.js';
import type { FoundClass } from './class-style.js';
import { type Theme, themeOf } from './theme.js';
import { asColourUtility, colourKindOf, isOnlyFor, maySet, readUtility, type Utility } from './utility.js';

interface Search {
  context: TraceContext;
  declaration: Declaration;
  lineage: readonly Bearer[];
}

/** Nothing if the declaration is in no sheet that Tailwind has made. */
export async function themeAround({
  context,
  declaration: { sheet, start, origin },
}: Search): Promise<Theme | undefined> {
  return origin === 'rule' && sheet.obstacle ? themeOf(context, sheet, start) : undefined;
}

/** The class that a rule is for. A variant adds others, such as `group` and `dark`, whose names are shorter. */
export function utilityOf({ selector, property, layer }: Declaration, theme: Theme): [string, Utility] | undefined {
  const [name] = classesOf(selector).sort((one, other) => other.length - one.length);
  if (!name) return undefined;
  const utility = readUtility(name, theme.prefix);
  const sets = colourKindOf(property) ? asColourUtility(utility, property) !== undefined : maySet(utility, property);
  return sets || layer.includes('utilities') ? [name, utility] : undefined;
}

/** For a rule of the author's that has `@apply`. */
async function findApplied(search: Search, theme: Theme): Promise<FoundClass | undefined> {
  const { property } = search.declaration;
  function sets(name: string): boolean {
    const utility = readUtility(name, theme.prefix);
    const own = asColourUtility(utility, property);
    const isColour = own && (theme.coloursFor(own.kind).has(own.colour) || /^\[(#|rgb|hsl|oklch)/.test(own.colour));
    return utility.variants === '' && (colourKindOf(property) ? Boolean(isColour) : isOnlyFor(utility, property));
  }
  const { source } = (await findInRule(search, '@apply', ({ value }) => value.split(/\s+/).some(sets)))?.written ?? {};
  if (!source) return undefined;
  const start = source.block.sheet.offset + source.valueStart;
  const all = classesIn(source.block.sheet.file, { start, end: start + source.value.length });
  const [place, ...others] = all.filter(({ name }) => sets(name));
  // A rule must not be left with an `@apply` of nothing.
  const isEditable = place && others.length === 0 && (all.length > 1 || colourKindOf(property));
  return isEditable ? { utility: readUtility(place.name, theme.prefix), property, theme, places: [place] } : undefined;
}

/** The utility class that has made a declaration. Nothing for one that the author has written out. */
export async function findUtility(search: Search): Promise<FoundClass | undefined> {
  const { context, declaration, lineage } = search;
  const theme = await themeAround(search);
  if (!theme || (await findWritten(search))) return undefined;
  const applied = await findApplied(search, theme);
  const [name, utility] = (!applied && utilityOf(declaration, theme)) || [];
  if (!name || !utility) return applied;
  const bearer = lineage.slice(declaration.depth).find(({ classes }) => classes.includes(name));
  const places = bearer ? await findClass(name, bearer, context.files) : [];
  return { utility, property: declaration.property, theme, places };
}
