import type { PageElement } from '../../page/element.js';
import { pixels } from '../../page/layout/box.js';
import { buttonResetsOf } from './button-reset.js';

export type Look = Record<string, string>;

const SIDES = ['top', 'right', 'bottom', 'left'];
const FONT = ['font-family', 'font-size', 'font-style', 'font-weight', 'line-height'];
/** Browsers keep a button from inheriting these, and its font. */
const TEXT = ['color', 'text-transform', 'letter-spacing'];

/** A block fills its line, and a button is only as wide as its content. */
function fillingWidthOf({ dom, style, display }: PageElement, parent: PageElement): string | undefined {
  const margins = pixels(style.marginLeft) + pixels(style.marginRight);
  const room = parent.dom.clientWidth - pixels(parent.style.paddingLeft) - pixels(parent.style.paddingRight);
  const fills = Math.abs((dom as HTMLElement).offsetWidth + margins - room) <= 1;
  const isCentred = margins > room / 4;
  if (!fills || isCentred || display.startsWith('inline') || /flex|grid/.test(parent.display)) return undefined;
  return margins ? `calc(100% - ${margins}px)` : '100%';
}

/** The value that the page's rules for all buttons give a property, or an empty string. */
function givenToButtons({ page }: PageElement, property: string): string {
  const values = buttonResetsOf(page).map((style) => style.getPropertyValue(property));
  return values.findLast(Boolean) ?? '';
}

const isReset = (element: PageElement, properties: readonly string[], values: RegExp): boolean =>
  properties.every((name) => values.test(givenToButtons(element, name)));

/** What a browser leaves alone in a button and a page often does not, with the value that each has by itself. */
const DECORATIONS: Look = {
  ...Object.fromEntries(SIDES.map((side) => [`margin-${side}`, '0'])),
  'min-width': '0',
  'min-height': '0',
  'border-radius': '0',
  'box-shadow': 'none',
  'background-image': 'none',
  'text-decoration-line': 'none',
};
const BARE = /^(0(px)?|none|auto|initial|)$/;

/** What undoes the page's own design of its buttons. */
function undecoratedLookOf(element: PageElement, isWanted: (property: string) => boolean): Look {
  const undone = Object.entries(DECORATIONS).filter(([name]) => !isReset(element, [name], BARE) && isWanted(name));
  const others = undone.filter(([name]) => !name.startsWith('margin'));
  const hasAllMargins = undone.length - others.length === SIDES.length;
  return Object.fromEntries(hasAllMargins ? [['margin', '0'], ...others] : undone);
}

const ZERO = /^0(px)?$/;
const INHERITED = /^(inherit|100%)$/;
const NOT_CHANGED = /^(inherit|100%|none|normal|)$/;

/** What keeps an element's box once it is a button. */
function layoutOf(element: PageElement, parent: PageElement): Look {
  const width = fillingWidthOf(element, parent);
  // CSS Display §2.7: an item of a flex box or a grid is a block in any case.
  const isBlock = element.display === 'block' && !/flex|grid/.test(parent.display);
  return { ...(isBlock && { display: 'block' }), ...(width && { width }) };
}

/** What undoes a browser's styles for a button, less what the author's styles for the element and for all buttons undo. */
export function ownLookOf(element: PageElement, parent: PageElement): Look {
  const { style } = element;
  const isBare = (name: string): boolean => BARE.test(style.getPropertyValue(name));
  const look = { ...layoutOf(element, parent), ...undecoratedLookOf(element, isBare) };
  const reset = (shorthand: string, longhands: string[], value: string, isUnset: (name: string) => boolean): void => {
    const unset = longhands.filter(isUnset);
    for (const name of unset.length === longhands.length ? [shorthand] : unset) look[name] = value;
  };
  const isInherited = (name: string): boolean => style.getPropertyValue(name) === parent.style.getPropertyValue(name);
  const lacks = (name: string): boolean => style.getPropertyValue(name) === '0px' && !isReset(element, [name], ZERO);
  const sidesOf = (property: string): string[] => SIDES.map((side) => `${property}-${side}`);

  reset('padding', sidesOf('padding'), '0', lacks);
  reset('border', sidesOf('border'), '0', (name) => lacks(`${name}-width`));
  const isClear = isReset(element, ['background-color'], /^(transparent|initial|rgba\(0, 0, 0, 0\))$/);
  if (style.backgroundColor === 'rgba(0, 0, 0, 0)' && !isClear) look['background-color'] = 'transparent';
  const inheritsFont = isReset(element, ['font-family', 'font-size'], INHERITED) && isReset(element, FONT, NOT_CHANGED);
  if (!inheritsFont) reset('font', FONT, 'inherit', isInherited);
  for (const name of TEXT) {
    const isAsInButton = /^(none|normal)$/.test(style.getPropertyValue(name)) && isReset(element, [name], NOT_CHANGED);
    if (isInherited(name) && !isAsInButton && !isReset(element, [name], INHERITED)) look[name] = 'inherit';
  }
  if (style.textAlign !== 'center' && isInherited('text-align') && !isReset(element, ['text-align'], INHERITED))
    look['text-align'] = style.textAlign;
  if (!look.width && style.boxSizing === 'content-box') look['box-sizing'] = 'content-box';
  return look;
}

const PLAIN: Look = {
  padding: '0',
  border: '0',
  'background-color': 'transparent',
  font: 'inherit',
  ...Object.fromEntries([...TEXT, 'text-align'].map((name) => [name, 'inherit'])),
};

/** The same as classes that all such buttons of a site can share, by their names. */
export function sharedLooksOf(element: PageElement, parent: PageElement): Map<string, Look> {
  const { display, width } = layoutOf(element, parent);
  const isContentBox = element.style.boxSizing === 'content-box';
  const plain = { ...PLAIN, ...undecoratedLookOf(element, () => true) };
  const looks = new Map([['plain-button', isContentBox ? { ...plain, 'box-sizing': 'content-box' } : plain]]);
  if (width) {
    const margins = /(\d+)[.\d]*px/.exec(width)?.[1];
    const name = margins ? `plain-button-wide-${margins}` : 'plain-button-wide';
    looks.set(name, { display: 'block', width, ...(isContentBox && { 'box-sizing': 'border-box' }) });
  } else if (display) looks.set('plain-button-block', { display });
  return looks;
}
