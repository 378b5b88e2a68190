import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isLinkElement, isNativelyFocusable } from '../../page/focus.js';
import { hasHandler, reachesHandler } from '../../page/handlers.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isInert } from '../../page/visibility.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { eachOf } from '../phrases.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { doubtBehindDialog } from './behind-dialog.js';
import { holdsControls } from './click-targets.js';
import { makeButton } from './make-button.js';
import { checkUnreachable, looksClickable } from './unreachable-clicks.js';

/** WAI-ARIA gives these roles arrow keys, where others have Enter and Space. */
const takesArrows = ({ role }: PageElement): boolean =>
  /^(radio|slider|spinbutton|scrollbar|tab|option|treeitem)$/.test(role ?? '');

function checkReachable(stop: PageElement): Verdict | undefined {
  const tried = stop.page.evidence.of('ignoredKeys').get(stop);
  if (tried) {
    if (tried.works.length > 0 || tried.ignored.length === 0) return;
    const keys = eachOf(tried.ignored);
    const found =
      tried.ignored.length > 1
        ? msg`A click works this control, but ${keys} do nothing.`
        : msg`A click works this control, but ${keys} does nothing.`;
    return fail(sentences(found, 'Use a <button>, or handle the keys.'));
  }
  if (reachesHandler(stop, 'key') || hasHandler(stop, 'focus')) return;
  if (stop.tag === 'button' && (stop.keyword('type') === 'button' || !(stop.dom as HTMLButtonElement).form)) {
    if (
      !hasHandler(stop, 'press') ||
      reachesHandler(stop, 'click') ||
      stop.has('popovertarget') ||
      stop.has('commandfor')
    )
      return;
    return fail('This button listens only for a mouse button going down or up, which no key causes. Listen for click.');
  }
  if (isNativelyFocusable(stop) || isLinkElement(stop) || holdsControls(stop)) return;
  if (stop.explicitRole ? !controlRoles.has(stop.explicitRole) : !hasHandler(stop, 'click')) return;
  const remedy = takesArrows(stop)
    ? 'Use a native control, or handle the arrow keys.'
    : 'Use a <button>, or handle Enter and Space.';
  return fail(msg`This takes focus and responds to the mouse, but nothing listens for keys. ${remedy}`);
}

export const keyboardOperable = defineRule({
  id: 'keyboard-operable',
  summary: 'What responds to the mouse can be used with the keyboard',
  why: 'People who can’t hold a mouse, or can’t see its pointer, have no way to use it.',
  criteria: ['2.1.1'],
  techniques: ['G90', 'SCR35', 'F54', 'F42'],
  needs: ['listeners'],
  uses: ['controls'],
  judges: ['ignoredKeys'],
  examples: {
    passed: '<button type="button" onclick="this.textContent = \'Saved\'">Save</button>',
    failed: '<div onclick="this.textContent = \'Saved\'">Save</div>',
  },

  targets({ evidence }) {
    const listening = [...evidence.of('handlers').keys()].filter((element) => hasHandler(element, 'click', 'press'));
    const delegated = [...evidence.of('delegatedClick').keys()].filter(looksClickable);
    return [...new Set([...listening, ...delegated, ...evidence.of('ignoredKeys').keys()])].sort(
      (first, second) => first.order - second.order,
    );
  },
  check(element) {
    if (
      element.order < 0 ||
      !isVisible(element) ||
      element.isDisabled ||
      isInert(element) ||
      element.style.pointerEvents === 'none'
    )
      return;
    if (element.isTabStop) return checkReachable(element);
    const verdict = checkUnreachable(element);
    return verdict && (doubtBehindDialog(element) ?? verdict);
  },
  // No key makes a mouse button go down or up, on a button or anywhere else.
  fix: (element) => (hasHandler(element, 'press') && !hasHandler(element, 'click') ? undefined : makeButton(element)),
});
