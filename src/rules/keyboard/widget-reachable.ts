import { msg, sentences } from '../../messages/message.js';
import { isAction } from '../../page/actions.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { firstTabStopIn, isEditingHost } from '../../page/focus.js';
import { hasHandler } from '../../page/handlers.js';
import { isVisible } from '../../page/layout/clipping.js';
import { controlledBy, holdsFocus, openersOf, popUpAround } from '../../page/pop-ups.js';
import { referencesOf } from '../../page/references.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { words } from '../../standards/words.js';
import { setAttribute, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { doubtBehindDialog } from './behind-dialog.js';
import { stopsBeside } from './click-targets.js';

const menuItems = words('menuitem menuitemcheckbox menuitemradio');
const cells = words('columnheader gridcell row rowheader');
const itemRoles: Record<string, ReadonlySet<string>> = {
  grid: cells,
  listbox: words('option'),
  menu: menuItems,
  menubar: menuItems,
  radiogroup: words('radio'),
  tablist: words('tab'),
  toolbar: controlRoles,
  tree: words('treeitem'),
  treegrid: cells,
};

const isSeen = (element: PageElement): boolean => element.isExposed && (!element.page.hasLayout || isVisible(element));
const withContent = (element: PageElement): PageElement[] => [element, ...element.descendants];

const partsOf = (widget: PageElement): PageElement[] =>
  [widget, ...referencesOf(widget, 'aria-owns')].flatMap(withContent);

const itemsOf = (widget: PageElement): PageElement[] =>
  partsOf(widget).filter(
    (part) => itemRoles[widget.role ?? '']?.has(part.role ?? '') && !part.isDisabled && !isAction(part) && isSeen(part),
  );

/** What a field or a button elsewhere works or hands focus to. */
const drivenOf = pageFact(
  (page) =>
    new Set(
      page
        .withAttribute('aria-controls', 'aria-owns', 'aria-activedescendant')
        // A tab shows its panel, and leaves it to Tab to get in.
        .filter((control) => control.role !== 'tab' && (control.isTabStop || firstTabStopIn(control)))
        .flatMap((control) => controlledBy(control).concat(referencesOf(control, 'aria-activedescendant'))),
    ),
);
const drivenAround = closestFact((element) => drivenOf(element.page).has(element));
const isDriven = (widget: PageElement): boolean => partsOf(widget).some(drivenAround);
const isPopUpRole = ({ role }: PageElement): boolean => /^(grid|listbox|menu|tree)$/.test(role ?? '');

function hasWayIn(widget: PageElement): boolean {
  if (widget.has('focusgroup') || holdsFocus(widget)) return true;
  if (partsOf(widget).some((part) => part.isTabStop)) return true;
  // Arrow keys lead from an outer widget into an inner one, and the outer one is judged by itself.
  if (widget.parent && compositeAround(widget.parent)) return true;
  return isPopUpRole(widget) && (isDriven(widget) || popUpAround(widget) !== null);
}

const carouselAround = closestFact((element) =>
  /carousel|slideshow|swiper|slick/.test(`${element.keyword('aria-roledescription')} ${element.keyword('class')}`),
);
const stopAround = closestFact((element) => element.isTabStop && element.role !== 'tabpanel');
const hasEditor = pageFact(
  (page) =>
    page.withTag('textarea', 'iframe').some(isSeen) || page.withAttribute('contenteditable').some(isEditingHost),
);

/** Whether a script may bring focus in from elsewhere, or other controls may do the same. */
function mayHaveOtherWay(widget: PageElement): boolean {
  if (partsOf(widget).some((part) => part.has('aria-keyshortcuts') || part.has('accesskey'))) return true;
  if (carouselAround(widget) || stopAround(widget) || isDriven(widget)) return true;
  // Editors open their tool bars and menu bars with a shortcut, such as Alt+F10.
  if (widget.role === 'toolbar' || widget.role === 'menubar') return hasEditor(widget.page);
  if (!isPopUpRole(widget)) return false;
  const mayDrive = (stop: PageElement): boolean =>
    /^(combobox|searchbox|textbox)$/.test(stop.role ?? '') || stop.has('aria-haspopup') || stop.has('aria-expanded');
  return openersOf(widget.page).length > 0 || stopsBeside(widget).some(mayDrive);
}

export const widgetReachable = defineRule({
  id: 'widget-reachable',
  summary: 'Tab leads into tab lists, tool bars and other widgets with items',
  why: 'Arrow keys move between the items only once focus is on one. With no tab stop, the keyboard never gets there.',
  criteria: ['2.1.1'],
  techniques: ['G202'],
  uses: ['listeners'],
  examples: {
    passed:
      '<div role="tablist"><button role="tab" tabindex="0">Fares</button><button role="tab" tabindex="-1">Times</button></div>',
    failed:
      '<div role="tablist"><button role="tab" tabindex="-1">Fares</button><button role="tab" tabindex="-1">Times</button></div>',
    cantTell: '<div role="tablist"><span role="tab">Fares</span> <span role="tab">Times</span></div>',
  },

  targets: (page) => page.withRole(...Object.keys(itemRoles)).filter(({ tag }) => !/^(select|datalist)$/.test(tag)),
  check(widget) {
    if (!widget.isExposed || widget.isDisabled || widget.isAriaTrue('aria-readonly') || hasWayIn(widget)) return;
    const items = itemsOf(widget);
    const { role } = widget;
    const isClicked = items.some((item) => hasHandler(item, 'click', 'press'));
    const isFocusable = items.some((item) => item.isFocusable);
    // `keyboard-operable` reports each of these items.
    if (items.length === 0 || (isClicked && !isFocusable && role !== 'listbox' && role !== 'menu')) return;
    const isOperable = isClicked || isFocusable || widget.has('aria-activedescendant') || hasHandler(widget, 'click');
    // Many tables that are only read have the role of a grid.
    if (role === 'grid' && !isFocusable && !widget.has('aria-activedescendant')) return;
    if (!isOperable || mayHaveOtherWay(widget))
      return cantTell(
        msg`Nothing in this ${role} is in the tab order. Can the keyboard get into it, or do the same another way?`,
      );
    return (
      doubtBehindDialog(widget, ...items) ??
      fail(
        sentences(
          msg`Nothing in this ${role} is in the tab order, so the keyboard can’t get into it.`,
          widget.has('aria-activedescendant')
            ? 'Give it tabindex="0".'
            : 'Give the chosen item tabindex="0", or the first one while none is chosen.',
        ),
      )
    );
  },
  fix(widget) {
    const items = itemsOf(widget).filter((item) => item.isFocusable);
    const chosen = items.find((item) => item.isAriaTrue('aria-selected') || item.isAriaTrue('aria-checked'));
    const entry = widget.has('aria-activedescendant') ? widget : (chosen ?? items[0]);
    return entry && suggest('Set tabindex="0".', setAttribute(entry, 'tabindex', '0'));
  },
});
