import { msg, sentences } from '../../messages/message.js';
import { isActionOf } from '../../page/actions.js';
import { firstTabStopIn, isNativelyFocusable } from '../../page/focus.js';
import { controlRoles, linkRoles, presentationalChildrenRoles } from '../../standards/aria-roles.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const nestedControl = defineRule({
  id: 'nested-control',
  summary: 'Controls do not hold other controls',
  why: 'A screen reader presents a button, a tab or an image as one thing, so a control inside it takes focus in silence.',
  criteria: ['4.1.2'],
  act: ['307n5z'],
  examples: {
    passed: '<button>Save</button> <a href="/help">Help</a>',
    failed: '<button>Save <a href="/help">Help</a></button>',
  },

  targets: (page) =>
    page.withRole(...presentationalChildrenRoles, ...linkRoles).filter((outer) => outer.end > outer.order + 1),
  check(outer) {
    const inner = outer.has('aria-actions')
      ? outer.descendants.find((part) => part.isTabStop && !isActionOf(outer, part))
      : firstTabStopIn(outer);
    if (!inner || !outer.isExposed) return;
    // A link keeps its children's semantics, so only a true control inside it is in conflict.
    if (linkRoles.has(outer.role ?? '') && !isNativelyFocusable(inner) && !controlRoles.has(inner.role ?? '')) return;
    return fail(
      sentences(
        msg`This ${startTag(outer)} holds a focusable ${startTag(inner)}, which a screen reader may not announce.`,
        'Put the two side by side.',
      ),
    );
  },
});
