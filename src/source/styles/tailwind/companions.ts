import type { TextEdit } from '../../source-file.js';
import { type ClassText, replacementOf } from '../markup/class-lists.js';
import type { Bearer } from '../style-adapter.js';
import type { FoundClass } from './class-style.js';
import { scaleOf } from './shades.js';
import { asColourUtility, type ColourUtility, colourNameOf, nameOf, readUtility } from './utility.js';

// A class is chosen together with others, for other states and for the dark scheme. A new shade must keep those in step.

const OF_STATE = /(hover|focus|focus-visible|active):$/;

/** A state's class must not become the same as the class at rest, or nothing would show the state. */
export function isClassAtRest(name: string, { utility, places }: FoundClass): boolean {
  const variants = utility.variants.replace(OF_STATE, '');
  const atRest = variants + name.slice(utility.variants.length);
  return variants !== utility.variants && places.some(({ list }) => list.some((each) => each.name === atRest));
}

/** `bg-sky-500 hover:bg-sky-600` becomes `bg-sky-700 hover:bg-sky-800`. Only a class that is overtaken is moved on. */
export function stateShifts(place: ClassText, chosen: string, { property, theme }: FoundClass): TextEdit[] {
  const read = (name: string): ColourUtility | undefined => asColourUtility(readUtility(name, theme.prefix), property);
  const [old, fresh] = [read(place.name), read(chosen)];
  if (!old || !fresh || OF_STATE.test(old.variants)) return [];
  const scale = scaleOf(old.colour, theme.coloursFor(old.kind));
  const [from, to] = [scale.indexOf(old.colour), scale.indexOf(fresh.colour)];
  return place.list.flatMap((each) => {
    const other = read(each.name);
    if (!other || other.kind !== old.kind || other.variants.replace(OF_STATE, '') !== old.variants) return [];
    const at = scale.indexOf(other.colour);
    const isOvertaken = at >= 0 && at !== from && Math.min(from, to) <= at && at <= Math.max(from, to);
    const next = isOvertaken ? scale[to + Math.sign(to - from)] : undefined;
    const name = next && colourNameOf(other, next, other.opacity);
    return name && theme.offers(name) ? replacementOf(each, name) : [];
  });
}

/** For text that has one colour in both schemes, on a background that turns dark: the class that keeps it there. */
export function classForDarkScheme(
  { utility, property, theme }: FoundClass,
  lineage: readonly Bearer[],
): string | undefined {
  const hasDark = ({ classes }: Bearer, wanted: string): boolean =>
    classes
      .map((name) => readUtility(name, theme.prefix))
      .some((each) => /(^|:)dark:/.test(each.variants) && asColourUtility(each, wanted));
  const owner = lineage.find(({ classes }) => classes.includes(nameOf(utility)));
  if (property !== 'color' || !owner || hasDark(owner, property)) return undefined;
  const lead = theme.prefix.endsWith(':') ? theme.prefix : '';
  const name = nameOf({ ...utility, variants: `${lead}dark:${utility.variants.slice(lead.length)}` });
  return lineage.some((each) => hasDark(each, 'background-color')) && theme.offers(name) ? name : undefined;
}
