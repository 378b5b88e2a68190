import { msg } from '../../messages/message.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { isNativelyFocusable } from '../../page/focus.js';
import { hasHandler, hasHandlerNear } from '../../page/handlers.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isShown } from '../../page/visibility.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { setAttribute, suggest } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { isEmptyStop } from './click-targets.js';

/** The ARIA Authoring Practices give these a tab stop. */
const rolesWithStop = /^(alertdialog|article|dialog|document|log|separator|tabpanel)$/;
/** Signs of a tooltip, a pop-up or dragging, which a handler on the document may serve. */
const telltales =
  /^(title|draggable|interestfor|aria-(controls|describedby|expanded|haspopup|keyshortcuts)|data-.*(toggle|tooltip).*)$/;

function mayDoSomething(stop: PageElement): boolean {
  const { role, style, page } = stop;
  if (controlRoles.has(role ?? '') || rolesWithStop.test(role ?? '') || compositeAround(stop)) return true;
  if (
    /^(audio|canvas|embed|object|video)$|-/.test(stop.tag) ||
    stop.attributeNames.some((name) => telltales.test(name))
  )
    return true;
  if (hasHandlerNear(stop, 'click', 'key') || hasHandler(stop, 'press', 'hover', 'focus')) return true;
  // A box that does not scroll now may do so in a narrower window.
  if (/auto|scroll/.test(style.overflow) || /pointer|grab|move|help|resize/.test(style.cursor)) return true;
  // Styles may show what is hidden in it or after it, when it has focus.
  const next = page.all[stop.end];
  const near = [...stop.childElements, ...(next?.parent === stop.parent ? [next] : [])];
  return near.some(
    (each) => !/^(script|style|template|svg:)/.test(each.tag) && (!isShown(each) || each.paint.opacity === 0),
  );
}

export const tabStopUseful = defineRule({
  id: 'tab-stop-useful',
  summary: 'Tab stops only at what does something',
  why: 'Each stop costs a key press and suggests a control. Screen readers read plain content without one.',
  needs: ['listeners'],
  examples: { passed: '<p>Boats leave hourly.</p>', failed: '<p tabindex="0">Boats leave hourly.</p>' },

  targets: (page) =>
    page.withAttribute('tabindex').filter((element) => element.isTabStop && !isNativelyFocusable(element)),
  check(stop) {
    if (isEmptyStop(stop) || !isVisible(stop) || mayDoSomething(stop)) return;
    return fail(
      msg`Tab stops at this ${startTag(stop)}, which is no control and does not scroll. Remove tabindex, or use tabindex="-1" if a script moves focus to it.`,
    );
  },
  // A script or a link can still move focus to it.
  fix: (stop) => suggest('Set tabindex="-1".', setAttribute(stop, 'tabindex', '-1')),
});
