import { controlAround } from '../page/accessibility-tree.js';
import type { PageElement } from '../page/element.js';
import { closestFact } from '../page/facts.js';
import { firstTabStopIn, isNativelyFocusable } from '../page/focus.js';
import { isOutOfFlow } from '../page/layout/position.js';
import { leadingTextOf } from '../page/text.js';
import { defineRule, fail } from '../rules/rule.js';
import { controlRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';
import { propsOf } from './fiber.js';

export const NOT_INTERACTIVE =
  'Non-interactive element received a click event handler. Consider using a <button> or <a>.';

// A label passes its click to a field, and a dialog takes the clicks on its backdrop.
const passingTags = words('label dialog option html body');
// Arrow keys reach the items of these, and their own handlers stand in for those of the items.
const compositeRoles = words('application combobox grid listbox menu menubar radiogroup tablist toolbar tree treegrid');

const compositeAround = closestFact((element) => compositeRoles.has(element.role ?? ''));

/** A backdrop is an empty sheet over the page, and a shortcut for a button or for Escape. */
function isBackdrop(element: PageElement): boolean {
  return (
    isOutOfFlow(element) && element.childElements.length === 0 && element.tag === 'div' && !leadingTextOf(element, 1)
  );
}

/** The clicks of the controls inside it bubble up to it, and the keyboard makes those too. */
function holdsControls(element: PageElement): boolean {
  return Boolean(firstTabStopIn(element)) || element.descendants.some(({ role }) => controlRoles.has(role ?? ''));
}

const onlyStopsEvent = (handler: unknown): boolean =>
  /^[^{]*?=>\s*\{?\s*\w+\.stopPropagation\(\);?\s*\}?$/.test(String(handler));

export const clickHandlerInteractive = defineRule({
  id: 'click-handler-interactive',
  summary: 'Elements with an onClick handler are controls',
  why: 'A plain element takes no focus and is announced as text, so only someone with a mouse can use it.',
  criteria: ['2.1.1', '4.1.2'],
  examples: { passed: '<button onClick={save}>Save</button>', failed: '<div onClick={save}>Save</div>' },

  targets: (page) => page.elements.filter(({ node }) => typeof propsOf(node)?.onClick === 'function'),
  check(element) {
    if (isNativelyFocusable(element) || passingTags.has(element.tag) || !element.isExposed) return;
    if (element.explicitRole === 'none' || element.role?.endsWith('dialog') || compositeAround(element)) return;
    if (controlRoles.has(element.role ?? '')) {
      if (element.isFocusable || element.isDisabled) return;
      return fail(
        `This "${element.role}" has a click handler, but takes no focus. Add tabIndex={0} and a key handler, or use a native control.`,
      );
    }
    // A custom element may be a control in ways that the DOM does not show.
    if (element.tag.includes('-') || controlAround(element) || holdsControls(element) || isBackdrop(element)) return;
    if (!onlyStopsEvent(propsOf(element.node)?.onClick)) return fail(NOT_INTERACTIVE);
  },
});
