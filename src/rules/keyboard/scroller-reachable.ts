import { isPicture } from '../../page/colour/background.js';
import { compositeAround } from '../../page/composites.js';
import { isDrawnForField } from '../../page/drawn-fields.js';
import type { PageElement } from '../../page/element.js';
import { firstTabStopIn } from '../../page/focus.js';
import { pixels } from '../../page/layout/box.js';
import { givesOverflowToViewport, isVisible, visibleLinesOf } from '../../page/layout/clipping.js';
import { controlledBy, holdsFocus } from '../../page/pop-ups.js';
import { referencesOf } from '../../page/references.js';
import { isInert } from '../../page/visibility.js';
import { safeIf, setAttribute } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { doubtBehindDialog } from './behind-dialog.js';

/** Whether scrolling reveals more than the padding at the far end. */
function hasContentOutOfView(element: PageElement): boolean {
  const { overflow } = element.style;
  if (!/auto|scroll/.test(overflow)) return false;
  const [x = '', y = x] = overflow.split(' ');
  const { dom, style } = element;
  const exceeds = (distance: number, ...paddings: string[]): boolean => distance > Math.max(1, ...paddings.map(pixels));
  return (
    (/auto|scroll/.test(x) && exceeds(dom.scrollWidth - dom.clientWidth, style.paddingLeft, style.paddingRight)) ||
    (/auto|scroll/.test(y) && exceeds(dom.scrollHeight - dom.clientHeight, style.paddingTop, style.paddingBottom))
  );
}

function showsSomething(element: PageElement): boolean {
  return visibleLinesOf(element).length > 0 || (isPicture(element) && isVisible(element));
}

const isSet = ({ role }: PageElement): boolean => /^(grid|listbox|menu|tree|treegrid)$/.test(role ?? '');

/** Arrow keys move through a composite widget, through the list of the field that has focus, and through an editor. */
function isDrivenByArrowKeys(scroller: PageElement): boolean {
  const { page } = scroller;
  const isRelated = (other: PageElement): boolean => other.contains(scroller) || scroller.contains(other);
  if ([scroller, ...scroller.descendants].some(({ role }) => role === 'menu')) return true;
  if (isDrawnForField(scroller)) return true;
  const widget = compositeAround(scroller);
  if (widget && isSet(widget) && (widget.isTabStop || holdsFocus(widget))) return true;

  const drives = (control: PageElement): boolean => {
    const controlled = controlledBy(control).filter(isRelated);
    if (control.role === 'combobox' && controlled.length > 0) return true;
    if (!control.isTabStop && !holdsFocus(control)) return false;
    if (referencesOf(control, 'aria-activedescendant').some((item) => scroller.contains(item))) return true;
    // A field names an active item only once an arrow key has been pressed.
    const picksItems = control.has('aria-activedescendant') || /^(searchbox|textbox)$/.test(control.role ?? '');
    return picksItems && controlled.some(isSet);
  };
  return page.withAttribute('aria-activedescendant', 'aria-controls', 'aria-owns').some(drives);
}

export const scrollerReachable = defineRule({
  id: 'scroller-reachable',
  summary: 'Scrolling boxes can be reached by keyboard',
  why: 'Arrow keys scroll only what has focus. Safari gives none to a plain scrolling box, so its hidden part is out of reach.',
  criteria: ['2.1.1'],
  techniques: ['G202'],
  act: ['0ssw9k'],
  needs: ['layout'],
  examples: {
    passed: '<pre style="width: 6em; overflow: auto" tabindex="0">A line too long for its box</pre>',
    failed: '<pre style="width: 6em; overflow: auto">A line too long for its box</pre>',
  },

  targets: (page) =>
    page.elements.filter(
      (element) => element.isRendered && element.display !== 'inline' && element.isHtml && hasContentOutOfView(element),
    ),
  check(scroller) {
    if (/^(input|select|textarea)$/.test(scroller.tag) || givesOverflowToViewport(scroller)) return;
    if (scroller.isTabStop || firstTabStopIn(scroller) || isInert(scroller) || !isVisible(scroller)) return;
    if (![scroller, ...scroller.descendants].some(showsSomething) || isDrivenByArrowKeys(scroller)) return;
    return (
      doubtBehindDialog(scroller, ...scroller.descendants) ??
      fail(
        scroller.has('tabindex')
          ? 'This box scrolls, but its tabindex keeps the keyboard out and nothing in it takes focus. Use tabindex="0".'
          : 'This box scrolls, but nothing in it takes focus, so in Safari the keyboard can’t scroll it. Add tabindex="0".',
      )
    );
  },
  // An author who has set a tabindex may have a reason.
  fix: (scroller) => safeIf(!scroller.has('tabindex'), 'Set tabindex="0".', setAttribute(scroller, 'tabindex', '0')),
});
