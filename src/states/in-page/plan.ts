import { digest } from '../../audit/fingerprint.js';
import { groupBy } from '../../audit/grouping.js';
import { lastingId, placeOf } from '../../audit/place.js';
import { compositeAround } from '../../page/composites.js';
import { isInConsentRequest } from '../../page/consent.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { isNativelyFocusable } from '../../page/focus.js';
import { hasHandler, hasHandlerNear, reachesHandler } from '../../page/handlers.js';
import { boxOf, heightOf, widthOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import {
  formAround,
  isCustomControl,
  mayAnswerClick,
  mayAnswerTyping,
  mayBeDragged,
  submitsForm,
} from '../../page/operable.js';
import type { Page } from '../../page/page.js';
import { controlledBy, popUpAround } from '../../page/pop-ups.js';
import { referencesOf } from '../../page/references.js';
import { leadingTextOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { namesAction } from '../../probes/acting-links.js';
import { hoverTriggersIn } from '../../probes/hover/in-page/hover-styles.js';
import { CAROUSELS } from '../../probes/shared/in-page/carousels.js';
import { partsOf } from '../../probes/shared/in-page/model.js';
import type { ControlFacts, Task } from '../task.js';
import { labelOf, locatorOf } from './locators.js';
import { facesOf } from './pointing.js';
import { toldOf } from './subject.js';
import { pathOf } from './survey.js';

/** Up to this many like controls are each tried, and more of them if each has a panel of its own. */
const [FEW, FEW_WITH_PANELS] = [12, 40];
const LONGEST_QUESTION = 120;
const MOST_WRONG_VALUES = 6;
const MOST_FIELDS_LEFT = 3;
const WIDGET_ROLES = /^(grid|listbox|menu|menubar|radiogroup|slider|spinbutton|tablist|toolbar|tree|treegrid)$/;
const PASSING_CLASS = /\S*(active|selected|current|open|show|collapsed|checked|focus|hover|today|\d{3})\S*/gi;

const declaredLayerOf = pageFact(
  (page) =>
    page
      .withRole('dialog', 'alertdialog', 'menu', 'listbox')
      .find((each) => each.isExposed && popUpAround(each) !== null) ?? null,
);
const dialogAround = closestFact(({ role }) => role?.endsWith('dialog') === true);
const headerAround = closestFact(({ role }) => role === 'columnheader');
const rowAround = closestFact(({ tag, role }) => tag === 'tr' || role === 'row');
const itemAround = closestFact(({ tag, role }) => /^(li|tr|article)$/.test(tag) || /^(row|listitem)$/.test(role ?? ''));
const carouselAround = closestFact(({ dom }) => dom.matches(CAROUSELS));
const noticeAround = closestFact(
  (element) => /^(alert|status)$/.test(element.role ?? '') || /toast|snack/i.test(element.attribute('class') ?? ''),
);

function hintsOf(element: PageElement): string {
  const names = ['id', 'class', 'title', 'href', 'formaction', 'data-testid', 'data-icon', 'data-action'];
  const parts = element.hasName ? [] : partsOf(element, 4);
  return [labelOf(element), ...parts.flatMap((part) => names.map((name) => part.attribute(name) ?? ''))].join(' ');
}

function factsOf(element: PageElement, isSampled: boolean): ControlFacts {
  const { parent, tag } = element;
  const dialog = dialogAround(element);
  return {
    role: element.role ?? '',
    tag,
    told: toldOf(element),
    popUp: element.keyword('aria-haspopup').replace('false', ''),
    isFocusable: element.isFocusable,
    isCustom: element.isFocusable && isCustomControl(element),
    takesTyping: takesTyping(element),
    isNativeOpener: element.has('popovertarget') || element.has('commandfor'),
    within: (parent && compositeAround(parent)?.role) ?? '',
    isInHeading: parent?.role === 'heading',
    isInColumnHeader: headerAround(element) !== null,
    isInCarousel: carouselAround(element) !== null,
    isInItem: itemAround(element) !== null && !noticeAround(element),
    isSampled,
    hints: hintsOf(element),
    question: dialog ? leadingTextOf(dialog, LONGEST_QUESTION) : '',
  };
}

/** The markup of what a control shows, where that is there already, without its text. */
function panelKindOf(element: PageElement): string {
  const panels = element.tag === 'summary' && element.parent ? [element.parent] : controlledBy(element);
  const parts = panels.flatMap(({ descendants }) => descendants.slice(0, 100));
  return digest(
    [...new Set(parts.map((part) => `${part.tag} ${part.attributeNames} ${part.attribute('class')}`))].join(),
  );
}

const isDay = (element: PageElement): boolean =>
  compositeAround(element)?.role === 'grid' && /^\d{1,2}$/.test(element.dom.textContent.trim());

/** The same for controls that are made alike, such as the buttons in one column of a table. */
function kindOf(element: PageElement): string {
  const classesOf = (each: PageElement | undefined): string =>
    (each?.attribute('class') ?? '').replace(PASSING_CLASS, '').replace(/\s+/g, '');
  const row = rowAround(element);
  const column =
    row && !isDay(element) ? row.descendants.filter(({ role }) => role === element.role).indexOf(element) : -1;
  const icon = element.hasName ? '' : classesOf(element.childElements[0]);
  const target = ['data-target', 'data-bs-target'].map((name) => element.attribute(name)?.replace(/\d+/g, ''));
  return digest(
    [pathOf(element), isDay(element) || classesOf(element), column, icon, target, panelKindOf(element)].join('|'),
  );
}

function areRecords(alike: readonly PageElement[]): boolean {
  const [first] = alike as [PageElement];
  const hasOwnPanel = first.role === 'tab' || first.tag === 'summary' || first.has('aria-expanded');
  const firstWords = new Set(alike.map((each) => labelOf(each).replace(/\d+/g, '').trim().split(' ')[0]));
  if (alike.length <= 2) return first.role === 'option';
  if (rowAround(first) || first.role === 'option') return true;
  if (/^(radio|checkbox)$/.test(first.role ?? '') && alike.length > 5) return true;
  if (first.hasName && new Set(alike.map(labelOf)).size === 1 && alike.length > 5) return true;
  if (alike.length <= FEW) return false;
  const isMenu = first.role?.startsWith('menuitem') || first.role === 'link';
  return alike.length > FEW_WITH_PANELS || (!hasOwnPanel && !isMenu && firstWords.size * 3 <= alike.length);
}

interface Chosen {
  element: PageElement;
  key: string;
  isSampled: boolean;
}

/** All of a few like elements. Of many, the first that is not chosen already, and the last. */
function chosenAmong(elements: readonly PageElement[]): Chosen[] {
  const chosen = groupBy(elements, kindOf).flatMap((alike): Chosen[] => {
    if (!areRecords(alike))
      return alike.map((element) => ({ element, key: `${placeOf(element)} ${labelOf(element)}`, isSampled: false }));
    const isIdle = (element: PageElement): boolean =>
      !Object.values(toldOf(element)).includes('true') && !(element.dom as HTMLInputElement).checked;
    const first = alike.find(isIdle) ?? alike[0];
    const isChoice = /^(option|radio|checkbox|gridcell|row)$/.test(first?.role ?? '') || isDay(first as PageElement);
    const samples = new Set((isChoice ? [first] : [first, alike.at(-1)]) as PageElement[]);
    return [...samples].map((element, index) => ({ element, key: `${kindOf(element)} ${index}`, isSampled: true }));
  });
  return chosen.sort((one, other) => one.element.order - other.element.order);
}

const describesBySomethingHidden = (element: PageElement): boolean =>
  referencesOf(element, 'aria-describedby').some((each) => each.role === 'tooltip' || !isShown(each));

function mayAnswerHover(element: PageElement): boolean {
  const isSmall = widthOf(boxOf(element)) * heightOf(boxOf(element)) < (innerWidth * innerHeight) / 10;
  // A chart follows the pointer, and the items of a list only light up under it.
  const isItem =
    /^(option|menuitem\w*|gridcell|row|tooltip)$/.test(element.role ?? '') && !element.has('aria-haspopup');
  if (!isSmall || isItem || /^(canvas|svg:(?!svg))/.test(element.tag) || WIDGET_ROLES.test(element.role ?? ''))
    return false;
  const saysSo = ['data-toggle', 'data-bs-toggle'].some((name) => /tooltip|popover/.test(element.keyword(name)));
  return hasHandler(element, 'hover', 'leave') || saysSo || describesBySomethingHidden(element);
}

/** A box that listens on behalf of the one control that it shows is known by that control. */
function hoverTriggersAmong(usable: readonly PageElement[], styled: ReadonlySet<PageElement>): PageElement[] {
  const triggers = usable.filter((each) => (styled.has(each) || mayAnswerHover(each)) && !isInConsentRequest(each));
  const controlIn = (box: PageElement): PageElement => {
    const controls = box.isFocusable ? [] : box.descendants.filter((each) => each.isTabStop && isVisible(each));
    return controls.length === 1 ? (controls[0] as PageElement) : box;
  };
  return [...new Set(triggers.map(controlIn))];
}

const WRONG_VALUES: Record<string, string> = { number: '-1', text: '?', tel: 'x', email: 'x', url: 'x', password: 'x' };

/** A form that can't be sent until it is right shows its errors as each field is left. */
function mayCheckOnLeaving(field: PageElement): boolean {
  const form = field.inputType in WRONG_VALUES && field.role === 'textbox' ? formAround(field) : null;
  if (!form || field.has('readonly') || !reachesHandler(field, 'focus', 'change')) return false;
  return !form.descendants.some((each) => submitsForm(each) && !each.isDisabled);
}

function submission({ element, key }: Chosen): Task {
  const { form } = element.dom as HTMLButtonElement;
  const fields = [...(form?.querySelectorAll('input') ?? [])].map((node) => element.page.elementOf(node));
  const wrongValues = fields
    .filter(
      (field) =>
        field.isTabStop && !field.has('readonly') && field.inputType in WRONG_VALUES && field.role !== 'combobox',
    )
    .slice(0, MOST_WRONG_VALUES)
    .map((field) => ({ field: locatorOf(field), value: WRONG_VALUES[field.inputType] as string }));
  const owner = form && element.page.elementOf(form);
  const address =
    owner?.keyword('method') === 'post' ? new URL(owner.attribute('action') ?? '', document.baseURI) : undefined;
  return {
    kind: 'submit',
    key,
    target: locatorOf(element),
    hints: hintsOf(element),
    wrongValues,
    postsTo: address?.pathname,
  };
}

/** Letters that most lists have an entry for. A list that is there already tells a better one. */
function textsToType(field: PageElement): string[] {
  const known = controlledBy(field).map(({ dom }) => /\p{L}{2}/u.exec(dom.textContent)?.[0] ?? '');
  return [...new Set([...known, 'a', 'e', 's', 'an', 'the'])].filter(Boolean);
}

function otherOptionOf(select: PageElement): string | undefined {
  const { options, multiple } = select.dom as HTMLSelectElement;
  return multiple
    ? undefined
    : [...options].findLast(
        ({ selected, disabled, value, label }) => !selected && !disabled && value && !namesAction(label),
      )?.label;
}

/** An empty tab stop that is placed along its box, and that hears keys, may be the thumb of a hand-made slider. */
const mayBeThumb = (element: PageElement): boolean =>
  element.isTabStop &&
  element.role === 'generic' &&
  element.paint.position === 'absolute' &&
  element.dom.textContent.trim() === '' &&
  hasHandlerNear(element, 'key');

const isWidget = (element: PageElement): boolean =>
  mayBeThumb(element) ||
  (WIDGET_ROLES.test(element.explicitRole ?? '') && !(isNativelyFocusable(element) && element.inputType !== 'text'));

/** A control that is hidden from screen readers alone is still there for the pointer and the keyboard. */
const isBehindModal = (element: PageElement): boolean =>
  !element.isExposed && (!element.isTabStop || declaredLayerOf(element.page) !== null);

/** What there is to try among these elements. It takes the page's listeners. */
export function planTasks(page: Page, elements: readonly PageElement[], layer?: PageElement): Task[] {
  const usable = elements.filter(
    (each) => isShown(each) && !each.isDisabled && facesOf(each).length > 0 && !isBehindModal(each),
  );
  const among = (test: (element: PageElement) => boolean): Chosen[] =>
    chosenAmong(usable.filter((each) => test(each) && !isInConsentRequest(each)));
  const planned = ({ element, key }: Chosen): Pick<Task, 'target' | 'key'> => ({ target: locatorOf(element), key });
  const control = ({ element, isSampled }: Chosen): ControlFacts => factsOf(element, isSampled);
  const styled = new Set(hoverTriggersIn(page));
  const isClosed = (element: PageElement): boolean => element.tag !== 'summary' || !element.parent?.has('open');

  const tasks: Task[] = [
    // A menu or a list that has popped up is tried from its opener.
    ...among((each) => isWidget(each) && each !== layer).map(
      (each): Task => ({ kind: 'widget', ...planned(each), role: each.element.explicitRole ?? 'slider' }),
    ),
    ...chosenAmong(hoverTriggersAmong(usable, styled)).map((each): Task => {
      const mayShowOnFocus = describesBySomethingHidden(each.element) && hasHandlerNear(each.element, 'focus');
      const isByScript = ![...styled].some((trigger) => trigger.contains(each.element));
      return { kind: 'hover', ...planned(each), control: control(each), mayShowOnFocus, isByScript };
    }),
    ...among((each) => mayAnswerClick(each) && isClosed(each)).map(
      (each): Task => ({ kind: 'click', ...planned(each), control: control(each) }),
    ),
    ...among(mayAnswerTyping).map(
      (each): Task => ({
        kind: 'type',
        ...planned(each),
        control: control(each),
        texts: textsToType(each.element),
        takesEnter: !formAround(each.element) && !dialogAround(each.element) && hasHandlerNear(each.element, 'key'),
      }),
    ),
    ...among((each) => each.tag === 'select' && reachesHandler(each, 'change') && !namesAction(each.name)).flatMap(
      (each): Task[] => {
        const option = otherOptionOf(each.element);
        return option ? [{ kind: 'select', ...planned(each), option }] : [];
      },
    ),
    ...among(mayCheckOnLeaving)
      .slice(0, MOST_FIELDS_LEFT)
      .map(
        (each): Task => ({ kind: 'leave', ...planned(each), value: WRONG_VALUES[each.element.inputType] as string }),
      ),
    ...among(submitsForm).map(submission),
    ...groupBy(usable.filter(mayBeDragged), pathOf).map(([first]): Task => {
      const element = first as PageElement;
      return {
        kind: 'drag',
        target: locatorOf(element),
        key: `${pathOf(element)} ${lastingId(element.parent?.attribute('id') ?? null)}`,
      };
    }),
  ];
  return tasks.map((task) => ({ ...task, key: `${task.kind} ${task.key}` }));
}
