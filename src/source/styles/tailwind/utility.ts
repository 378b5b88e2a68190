// Reads and writes the names of Tailwind's classes.

/** A class, in parts that give its name again when they are joined in this order. */
export interface Utility {
  /** Such as `dark:hover:`. */
  variants: string;
  /** Tailwind 3's mark of importance, and its prefix. */
  lead: string;
  base: string;
  /** Tailwind 4's mark of importance. */
  trail: string;
}

export interface ColourUtility extends Utility {
  /** Such as `text` or `border-b`. */
  kind: string;
  /** Such as `gray-400` or `[#aaa]`. */
  colour: string;
  /** Such as `/50`. */
  opacity: string;
}

/** What is known of the project's way of writing classes. */
export interface Dialect {
  major: number;
  /** Tailwind 3.4 gave minimum sizes the scale of spacing. */
  hasMinimumSizes: boolean;
  /** `tw-` in Tailwind 3, and `tw:` in Tailwind 4. */
  prefix: string;
}

const COLOUR_KINDS: [property: RegExp, kinds: RegExp, usual: string][] = [
  [/^color$/, /^(text|placeholder)-/, 'text'],
  [/^background-color$/, /^(bg)-/, 'bg'],
  [/^border.*-color$/, /^(border(?:-[trblxyse])?|divide)-/, 'border'],
  [/^outline-color$/, /^(outline)-/, 'outline'],
  [/^fill$/, /^(fill)-/, 'fill'],
];

/** The classes that set a property and nothing else that matters, so that another class can take their place. */
const SETTERS: Record<string, RegExp> = {
  display: /^(hidden|block|inline|inline-block)$/,
  'flex-wrap': /^flex-(nowrap|wrap)/,
  'font-size': /^text-(xs|sm|base|lg|\d?xl|\[[\d.])/,
  height: /^h-/,
  'letter-spacing': /^-?tracking-/,
  'line-height': /^leading-/,
  'max-height': /^max-h-/,
  'max-width': /^max-w-/,
  'min-height': /^min-h-/,
  'min-width': /^min-w-/,
  opacity: /^opacity-/,
  outline: /^outline(-(none|hidden|\d+))?$/,
  overflow: /^overflow-/,
  'overflow-wrap': /^(break|wrap)-/,
  'text-align': /^text-(left|center|right|justify|start|end)$/,
  'text-decoration': /^(no-)?underline$/,
  'text-transform': /^(uppercase|lowercase|capitalize)$/,
  visibility: /^(in)?visible$/,
  'white-space': /^whitespace-/,
};
/** These set several properties, or only a part of one. */
const OTHERS =
  /^(truncate|sr-only|italic|(inline-)?(flex|grid)|(line-clamp|size|w|text|font|[mp][xytrblse]?)-.+|(ring|shadow|border)(-.+)?)$/;

const NAMES: Record<string, string> = {
  'background-color: transparent': 'bg-transparent',
  'border: 0': 'border-0',
  'box-sizing: content-box': 'box-content',
  'color: inherit': 'text-inherit',
  'cursor: pointer': 'cursor-pointer',
  'display: block': 'block',
  'display: inline-block': 'inline-block',
  'flex-wrap: wrap': 'flex-wrap',
  'margin-left: 0.5em': 'ml-2',
  'max-height: none': 'max-h-none',
  'max-width: 100%': 'max-w-full',
  'opacity: 0': 'opacity-0',
  'outline-offset: -2px': '-outline-offset-2',
  'padding: 0': 'p-0',
  'position: absolute': 'absolute',
  'text-align: center': 'text-center',
  'text-align: left': 'text-left',
  'text-align: right': 'text-right',
  'text-align: start': 'text-start',
  'text-decoration: underline': 'underline',
  'visibility: visible': 'visible',
  'white-space: normal': 'whitespace-normal',
  'width: 100%': 'w-full',
};
/** For an arbitrary value. */
const STEMS: Record<string, string> = {
  'font-size': 'text',
  'letter-spacing': 'tracking',
  'line-height': 'leading',
  'max-width': 'max-w',
  'min-height': 'min-h',
  'min-width': 'min-w',
  width: 'w',
};

export function readUtility(name: string, prefix = ''): Utility {
  const [, variants = '', important = '', rest = '', trail = ''] =
    /^((?:(?:\[[^\s]*?\]|\([^)]*\)|[^:[(])+:)*)(!?)(.*?)(!?)$/.exec(name) ?? [];
  const own = rest.startsWith(prefix) ? prefix : '';
  return { variants, lead: important + own, base: rest.slice(own.length), trail };
}

export const nameOf = ({ variants, lead, base, trail }: Utility): string => variants + lead + base + trail;

/** Nothing unless the class is of a kind that gives the property a colour. */
export function asColourUtility(utility: Utility, property: string): ColourUtility | undefined {
  const kind = COLOUR_KINDS.find(([properties]) => properties.test(property))?.[1].exec(utility.base)?.[1];
  const [, colour, opacity = ''] = /^(\[.*?\]|[^/]+)(\/.+)?$/.exec(utility.base.slice(`${kind}-`.length)) ?? [];
  return kind && colour ? { ...utility, kind, colour, opacity } : undefined;
}

export const colourKindOf = (property: string): string | undefined =>
  COLOUR_KINDS.find(([properties]) => properties.test(property))?.[2];

export const colourNameOf = (utility: ColourUtility, colour: string, opacity = ''): string =>
  nameOf({ ...utility, base: `${utility.kind}-${colour}${opacity}` });

export const arbitrary = (value: string): string => `[${value.replace(/\s*,\s*/g, ',').replace(/\s+/g, '_')}]`;

export const isOnlyFor = ({ base }: Utility, property: string): boolean =>
  SETTERS[property.replace(/^(outline|overflow|text-decoration)-(style|width|[xy]|line)$/, '$1')]?.test(base) ?? false;

export const maySet = (utility: Utility, property: string): boolean =>
  isOnlyFor(utility, property) || OTHERS.test(utility.base);

function colourWordOf(colour: string): string {
  const plain: Record<string, string> = { '#000': 'black', '#fff': 'white' };
  return plain[colour] ?? arbitrary(colour);
}

/** The classes that say what a declaration does, without variants. */
export function basesFor(property: string, value: string, { major, hasMinimumSizes }: Dialect): string[] {
  const known = NAMES[`${property}: ${value}`];
  if (known) return [known];
  if (/^min-(width|height)$/.test(property) && value === '24px' && hasMinimumSizes) return [`${STEMS[property]}-6`];
  const [, width, colour] = /^(\d)px solid(?: (.+))?$/.exec(value) ?? [];
  const ofColour = colour ? [`${property}-${colourWordOf(colour)}`] : [];
  // In Tailwind 3 a width alone draws no outline.
  if (property === 'outline' && width) return [...(major < 4 ? ['outline'] : []), `outline-${width}`, ...ofColour];
  if (property === 'border' && width) return [width === '1' ? 'border' : `border-${width}`, ...ofColour];
  const stem = STEMS[property] ?? colourKindOf(property);
  return [stem && value !== 'inherit' ? `${stem}-${arbitrary(value)}` : arbitrary(`${property}:${value}`)];
}

/** The prefix of Tailwind 4 comes before the variants, and that of Tailwind 3 after them and after a minus. */
export function prefixed(variants: string, base: string, { prefix }: Dialect): string {
  if (prefix.endsWith(':')) return (variants.startsWith(prefix) ? '' : prefix) + variants + base;
  return variants + (base.startsWith('[') ? base : base.replace(/^-?/, `$&${prefix}`));
}
