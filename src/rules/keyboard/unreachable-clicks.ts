import { msg } from '../../messages/message.js';
import { isAction } from '../../page/actions.js';
import { compositeAround } from '../../page/composites.js';
import { isDrawnForField } from '../../page/drawn-fields.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { firstTabStopIn, isNativelyFocusable } from '../../page/focus.js';
import { hasHandler, reachesHandler } from '../../page/handlers.js';
import { boxOf, heightOf, viewportOf, widthOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isOutOfFlow } from '../../page/layout/position.js';
import { controlledBy, holdsFocus, openersOf } from '../../page/pop-ups.js';
import { controlOf } from '../../page/references.js';
import { mayHideSemantics } from '../../page/role.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { isAriaHidden } from '../../page/visibility.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { cantTell, fail, type Verdict } from '../rule.js';
import { holdsControls, isBackdrop, isOnlyChoice, passingTags, stopsBeside } from './click-targets.js';
import { leadsToField } from './field-captions.js';
import { onlyForwardsClicks } from './forwarding.js';

const LONGEST_LABEL = 120;
const USE_A_BUTTON = 'Use a <button>, or add role="button", tabindex="0" and a handler for Enter and Space.';

/** A component that hears keys, and whose role can't be read, may be a widget with items that arrow keys reach. */
const privateWidgetAround = closestFact((element) => hasHandler(element, 'key') && mayHideSemantics(element));

const floatAround = closestFact(isOutOfFlow);

/** A click on a part of a control, or of a label, is one on the control. */
const operableAround = closestFact(
  (element) =>
    (element.isTabStop &&
      (isNativelyFocusable(element) || controlRoles.has(element.role ?? '') || hasHandler(element, 'click', 'key'))) ||
    (element.tag === 'label' && controlOf(element)?.isTabStop === true),
);

export const looksClickable = (element: PageElement): boolean =>
  element.style.cursor === 'pointer' || controlRoles.has(element.role ?? '') || element.tag === 'a';

/** What the keyboard can set off, by the code in an `onclick` attribute. */
const reachableCode = pageFact(
  (page) =>
    new Set(
      page
        .withAttribute('onclick')
        .flatMap((each) => (each.isTabStop && isNativelyFocusable(each) ? each.attribute('onclick') : [])),
    ),
);

function shareOfScreen(element: PageElement): number {
  const [box, screen] = [boxOf(element), viewportOf(element.page)];
  return (widthOf(box) * heightOf(box)) / (widthOf(screen) * heightOf(screen));
}

/** A control that shares a small box with the element, as a field does with its icon. */
function companionOf(element: PageElement): PageElement | undefined {
  for (
    let box = element.parent, level = 0;
    box && level < 2 && !/^(main|body|form)$/.test(box.tag);
    box = box.parent, level++
  ) {
    const stops = box.end - box.order < 30 ? box.descendants.filter((each) => each.isTabStop) : [];
    if (stops.length > 0) return stops.length <= 2 ? stops[0] : undefined;
  }
  return undefined;
}

/** A list or a menu is left out, as the keys for it may be heard by the field or the button that opens it. */
function lacksArrowKeys(item: PageElement, composite: PageElement): boolean {
  if (!/^(tab|radio|treeitem)$/.test(item.explicitRole ?? '') || item.tag === 'input' || composite.has('focusgroup'))
    return false;
  if (holdsControls(item) || reachesHandler(item, 'key')) return false;
  return !composite.descendants.some((each) => hasHandler(each, 'key'));
}

/** Authoring Practices, "Spinbutton": the arrow keys do what the buttons beside the value do. */
const stepsValue = (button: PageElement): boolean =>
  button.role === 'button' && stopsBeside(button).some(({ role }) => role === 'spinbutton' || role === 'slider');

/** A long list may draw its rows with no roles, beside a hidden listbox that the field's keys move through. */
function isInListOfField(element: PageElement): boolean {
  const fields = openersOf(element.page).filter((field) => field.has('aria-activedescendant'));
  return fields.some((field) =>
    controlledBy(field).some((list) => {
      const popUp = list.parent && floatAround(list.parent);
      return popUp?.contains(element) && !popUp.contains(field);
    }),
  );
}

const listeningFieldOf = pageFact(
  (page) => page.withTag('input').find((field) => holdsFocus(field) && hasHandler(field, 'key')) ?? null,
);

/** A calendar that pops up from a field is often worked by keys in that field. */
function mayBeWorkedFromField(element: PageElement): boolean {
  const [popUp, field] = [floatAround(element), listeningFieldOf(element.page)];
  return popUp !== null && field !== null && takesTyping(field) && !popUp.contains(field);
}

/** Whether its handler clicks something else, or is that of a control beside it. */
function mayBeShortcut(element: PageElement): boolean {
  const codeOf = (each: PageElement): string[] => each.page.evidence.of('clickCode').get(each) ?? [];
  const stops = stopsBeside(element);
  return (
    stops.length > 0 &&
    codeOf(element).some(
      (code) =>
        /\.(click|showPicker)\(\)|[fF]ocus\w*\(|trigger\(.(click|focus)/.test(code) ||
        stops.some((stop) => codeOf(stop).includes(code)),
    )
  );
}

/** For what responds to the mouse and is no tab stop. */
export function checkUnreachable(element: PageElement): Verdict | undefined {
  const composite = compositeAround(element);
  const isInWidget =
    composite && (composite.isTabStop || firstTabStopIn(composite) || /^(listbox|menu)$/.test(composite.role ?? ''));
  if (isInWidget && lacksArrowKeys(element, composite)) {
    return fail(
      msg`Tab passes over this ${element.role}, and nothing listens for the arrow keys that should reach it. Handle those on its ${composite.role}.`,
    );
  }
  if (
    isInWidget ||
    isInListOfField(element) ||
    (isDrawnForField(element) && !looksClickable(element)) ||
    privateWidgetAround(element) ||
    operableAround(element) ||
    holdsControls(element) ||
    // These listen for a press in order to stay open, or to be swiped away.
    /dialog$|^tooltip$/.test(element.role ?? '')
  )
    return;
  // A label with an id names its control by `aria-labelledby`.
  if (passingTags.has(element.tag) && (element.tag !== 'label' || controlOf(element) || element.has('id'))) return;
  const leadsOn = leadsToField(element);
  if (leadsOn === 'yes') return;
  if ((isAction(element) || stepsValue(element)) && element.isFocusable) return;
  // A native control that is taken out of the tab order is nearly always a duplicate, or one of a roving group.
  if (isNativelyFocusable(element) || reachableCode(element.page).has(element.attribute('onclick'))) return;
  if (
    isBackdrop(element)
      ? shareOfScreen(element) > 0.1
      : element.paint.position === 'fixed' && shareOfScreen(element) > 0.8
  )
    return;

  // It listens on behalf of its items, and those have findings of their own.
  const delegates = element.page.evidence.of('delegatedClick');
  if (!looksClickable(element) && element.childElements.some((item) => delegates.has(item) && looksClickable(item)))
    return;

  const words = leadingTextOf(element, LONGEST_LABEL);
  const companion = companionOf(element);
  const isField = companion && /^(input|select|textarea)$/.test(companion.tag);
  if (isField && (!hasLettersOrDigits(words) || !isVisible(companion))) return;
  // A few words that have a handler to themselves are a button, whichever part of a click that waits for.
  const isBareButton =
    /^(div|span)$/.test(element.tag) &&
    element.childElements.length === 0 &&
    /^.{1,40}$/.test(words) &&
    element.style.cursor === 'auto' &&
    // A card that shows on hover listens for a press to stay open while its text is selected.
    (hasHandler(element, 'click') || !hasHandler(element, 'hover'));
  const looksInviting = [element, ...element.childElements].some(looksClickable);
  const isInviting = isBareButton || looksInviting;
  const isRegion =
    words.length >= LONGEST_LABEL ||
    shareOfScreen(element) > 0.25 ||
    /^(main|article|section|nav|form|table)$/.test(element.tag);
  const pattern = `${element.tag} ${element.attribute('class')}`;
  const question = cantTell(
    'This responds to the mouse and takes no focus. Can the keyboard do the same another way?',
    { pattern },
  );
  // A box of paragraphs or items may listen on behalf of controls that it does not hold just now.
  if (!isInviting && !isRegion && element.descendants.some(({ tag }) => /^(p|h\d|li|tr)$/.test(tag))) {
    return element.attributeNames.includes('tabindex') || !hasHandler(element, 'click') ? undefined : question;
  }
  // A library for charts listens to every kind of event, on the canvas or on a box around it.
  const isDrawing = !words && [element, ...element.descendants].some(({ tag }) => tag === 'canvas');
  if (element.tag === 'canvas' || isDrawing || (!element.isHtml && !isInviting)) return question;
  if (
    !isInviting &&
    (isRegion ||
      !hasHandler(element, 'click') ||
      (!words &&
        !element.hasName &&
        element.childElements.length === 0 &&
        element.tag === 'div' &&
        !element.paint.hasBackground))
  )
    return;
  // A cell may be listened to for selection, and a large box with no words is a chart or a drawing.
  if (!isInviting && (element.tag === 'td' || (!words && shareOfScreen(element) > 0.1))) return question;
  if (
    isAriaHidden(element) ||
    leadsOn === 'maybe' ||
    mayBeWorkedFromField(element) ||
    mayBeShortcut(element) ||
    isOnlyChoice(element) ||
    (!looksInviting && onlyForwardsClicks(element)) ||
    (companion && (isField || !hasLettersOrDigits(words))) ||
    (!hasHandler(element, 'click') && !isBareButton && element.style.cursor !== 'pointer')
  )
    return question;
  return fail(msg`This responds to a click, but takes no focus, so the keyboard can’t use it. ${USE_A_BUTTON}`);
}
