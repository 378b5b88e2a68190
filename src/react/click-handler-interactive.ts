import { msg } from '../messages/message.js';
import { controlAround } from '../page/accessibility-tree.js';
import { compositeAround } from '../page/composites.js';
import { isNativelyFocusable } from '../page/focus.js';
import { holdsControls, isBackdrop, passingTags } from '../rules/keyboard/click-targets.js';
import { defineRule, fail } from '../rules/rule.js';
import { controlRoles } from '../standards/aria-roles.js';
import { propsOf } from './fiber.js';

export const NOT_INTERACTIVE =
  'Non-interactive element received a click event handler. Consider using a <button> or <a>.';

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
        msg`This "${element.role}" has a click handler, but takes no focus. Add tabIndex={0} and a key handler, or use a native control.`,
      );
    }
    // A custom element may be a control in ways that the DOM does not show.
    if (element.tag.includes('-') || controlAround(element) || holdsControls(element) || isBackdrop(element)) return;
    if (!onlyStopsEvent(propsOf(element.node)?.onClick)) return fail(NOT_INTERACTIVE);
  },
});
