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

/** Whether the page's rules for all buttons give each of these properties such a value. */
function isReset({ page }: PageElement, properties: readonly string[], values: RegExp): boolean {
  return properties.every((name) => {
    const given = buttonResetsOf(page).map((style) => style.getPropertyValue(name));
    return values.test(given.findLast(Boolean) ?? '');
  });
}

const ZERO = /^0(px)?$/;
const INHERITED = /^(inherit|100%)$/;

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
  const look = layoutOf(element, parent);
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
  if (!isReset(element, ['font-family', 'font-size'], INHERITED)) reset('font', FONT, 'inherit', isInherited);
  for (const name of TEXT) {
    const isAsInButton = /^(none|normal)$/.test(style.getPropertyValue(name));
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
  const looks = new Map([['plain-button', isContentBox ? { ...PLAIN, 'box-sizing': 'content-box' } : PLAIN]]);
  if (width) {
    const margins = /(\d+)[.\d]*px/.exec(width)?.[1];
    const name = margins ? `plain-button-wide-${margins}` : 'plain-button-wide';
    looks.set(name, { display: 'block', width, ...(isContentBox && { 'box-sizing': 'border-box' }) });
  } else if (display) looks.set('plain-button-block', { display });
  return looks;
}
