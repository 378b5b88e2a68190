import { isStyleEdit, type MarkupEdit, type StyleEdit } from '../../rules/fixes.js';
import { type Place, tagAt } from '../../source/adapters/source-tag.js';
import type { ShownElement } from '../../source/appearance.js';
import type { LocatedEdit, StylePlace } from '../../source/traced.js';
import type { Plan } from '../plan/plan.js';

/** What one edit is meant to do to the look of a page. A change of colour is in its plan's `colourChange`. */
export interface Intent {
  isTarget(element: ShownElement): boolean;
  /** The properties that may change. */
  properties?: RegExp;
  /** On which elements they may, if not on the targets alone. */
  reach?: 'inside' | 'children' | 'siblings' | 'page';
  /** The target may take the styles that the page gives its new tag, as long as it loses none. */
  takesNewStyles?: boolean;
  /** What is in the target may go, and so may the target. */
  removes?: boolean;
  movesBoxes: boolean;
}

type Effect = Omit<Intent, 'isTarget'>;

const PAINT_ONLY = /^(outline|text-decoration|opacity|scroll-)|color$/;
/** Rules for a first or a last child pass from one element to the next. */
const BY_POSITION = /^(margin|border-radius)/;
const UNSEEN_ATTRIBUTES = /^(aria-.*|role|tabindex|id|for|scope|headers|summary|accesskey|autocomplete|target)$/;

/** Any other, such as `class`, `href` or `align`, is there to restyle its element. */
const ATTRIBUTE_EFFECTS: [names: RegExp, effect: Effect][] = [
  [UNSEEN_ATTRIBUTES, { movesBoxes: false }],
  [/^(alt|content|type|longdesc|autoplay)$/, { movesBoxes: true }],
  [/^title$/, { properties: /^text-decoration/, movesBoxes: true }],
  [/^(xml:)?lang$/, { properties: /^(font-family|line-height|letter-spacing)/, reach: 'inside', movesBoxes: true }],
  [/^dir$/, { properties: /-(left|right)$|^(text-align|float|border-radius)/, reach: 'inside', movesBoxes: true }],
];

/** What browsers give these tags (HTML §15), and so comes and goes with them. */
const BROWSER_STYLES: [tags: RegExp, properties: string][] = [
  [/^th$/, 'font-weight|text-align'],
  [/^h\d$/, 'display|font-(size|weight)|margin-(top|bottom)'],
  [/^(p|dl)$/, 'margin-(top|bottom)'],
  [/^(ul|ol|li)$/, 'display|margin-(top|bottom)|padding-left|list-style'],
  [/^(b|strong)$/, 'font-weight'],
  [/^(i|em)$/, 'font-style'],
  [/^(u|s|strike|acronym|abbr)$/, 'text-decoration'],
  [/^(tt|code)$/, 'font-(family|size)'],
  [/^marquee$/, 'display|overflow|text-align'],
  [/^button$/, 'display|overflow'],
];

/** The computed properties that declarations of these may change. */
function propertiesSetBy(declared: readonly string[]): RegExp {
  const patterns = declared.map((property) => {
    if (property === 'font') return 'font|line-height';
    if (property === 'position') return 'position|display|float';
    return /^(border|margin|padding|background|overflow)/.exec(property)?.[0] ?? property.replace(/[^\w-]/g, '');
  });
  return new RegExp(`^(${patterns.join('|')})`);
}

function isLike(element: ShownElement, kindSelector: string): boolean {
  const [tag, name] = kindSelector.split('.');
  return (
    element.kindSelector === kindSelector ||
    (element.tag === tag && name !== undefined && element.classes.includes(name))
  );
}

function effectOfStyle(edit: StyleEdit<StylePlace>): Effect {
  const declared = edit.kind === 'rule' ? Object.keys(edit.declarations) : [edit.property];
  return {
    properties: propertiesSetBy(declared),
    // A declaration is changed for all that use it, and a new rule is for the element's like.
    reach: edit.kind === 'rule' ? undefined : 'page',
    movesBoxes: !declared.every((property) => PAINT_ONLY.test(property)),
  };
}

function effectOfMarkup(edit: MarkupEdit<Place>, oldTag: string): Effect {
  switch (edit.kind) {
    case 'attribute':
    case 'attributeName': {
      const name = edit.kind === 'attribute' ? edit.name : edit.to;
      const known = ATTRIBUTE_EFFECTS.find(([names]) => names.test(name));
      return known?.[1] ?? { properties: /./, reach: 'inside', movesBoxes: true };
    }
    case 'tag': {
      const styles = BROWSER_STYLES.filter(([tags]) => tags.test(oldTag) || tags.test(edit.name));
      return {
        properties: styles.length > 0 ? new RegExp(`^(${styles.map(([, each]) => each).join('|')})`) : undefined,
        takesNewStyles: /^(th|h\d|code)$/.test(edit.name),
        movesBoxes: true,
      };
    }
    case 'text':
      // An empty element is often hidden.
      return { properties: /^display/, removes: true, movesBoxes: true };
    case 'insert':
      return {
        properties: BY_POSITION,
        reach: /start|end/.test(edit.place) ? 'children' : 'siblings',
        movesBoxes: true,
      };
    case 'wrap':
    case 'remove':
      return { properties: BY_POSITION, reach: 'siblings', removes: edit.kind === 'remove', movesBoxes: true };
    case 'doctype':
      // HTML §15.3.8 and §15.3.9: quirks mode resets the text in tables, and some margins.
      return { properties: /^(font|line-height|text-align|margin-(top|bottom))/, reach: 'page', movesBoxes: true };
  }
}

function intentOf(edit: LocatedEdit): Intent {
  const { kindSelector = '' } = edit;
  if (isStyleEdit<unknown>(edit))
    return { ...effectOfStyle(edit as StyleEdit<StylePlace>), isTarget: (element) => isLike(element, kindSelector) };
  const tag = tagAt(edit.element as Place);
  const effect = effectOfMarkup(edit as MarkupEdit<Place>, kindSelector.split('.')[0] as string);
  if (!tag || tag.repetition) return { ...effect, isTarget: (element) => isLike(element, kindSelector) };
  const { file, stableId } = tag;
  return { ...effect, isTarget: ({ written }) => written?.stableId === stableId && written.file === file.facts.id };
}

export function intentsOf({ cases }: Plan): Intent[] {
  const edits = cases.flatMap(({ traced, choice }) => {
    const own = traced.fixes[choice]?.edits ?? [];
    // A rule or a class that comes with a new tag is there to keep the old look.
    const isRenamed = own.some(({ kind }) => kind === 'tag');
    const isStyling = (edit: LocatedEdit): boolean =>
      edit.kind === 'rule' || ('isAdded' in edit && edit.name === 'class');
    return own.filter((edit) => edit.kind !== 'colour' && !(isRenamed && isStyling(edit)));
  });
  return [...new Set(edits)].map(intentOf);
}
