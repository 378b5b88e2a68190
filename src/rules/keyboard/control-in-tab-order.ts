import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { isAction } from '../../page/actions.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { firstTabStopIn, isLinkElement, isNativelyFocusable, tabIndexOf } from '../../page/focus.js';
import { boxOf, heightOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { labelsOf } from '../../page/references.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { stopsBeside } from './click-targets.js';
import { restoreTabOrder } from './tab-order-edit.js';

function isControl(element: PageElement): boolean {
  const role = element.role ?? '';
  // Arrow keys reach these, wherever their widget is.
  if (/^(menuitem|option|radio|scrollbar|tab$|treeitem)/.test(role)) return false;
  return controlRoles.has(role) || (/^(input|summary)$/.test(element.tag) && isNativelyFocusable(element));
}

const reachableAddresses = pageFact(
  (page) => new Set(page.all.flatMap((link) => (isLinkElement(link) && link.isTabStop ? link.attribute('href') : []))),
);

/** In a roving group one member has `tabindex="0"`, and arrow keys hand it on. */
const rovingRolesIn = elementFact(
  (group) =>
    new Set(
      group.childElements
        .flatMap((child) => [child, ...child.childElements])
        .flatMap((member) => (tabIndexOf(member) === 0 ? member.role : [])),
    ),
);

function hasStandIn(control: PageElement): boolean {
  const { parent, role } = control;
  const address = isLinkElement(control) ? control.attribute('href') : null;
  if (address && address !== '#' && reachableAddresses(control.page).has(address)) return true;
  if (firstTabStopIn(control) || (parent && controlAround(parent)?.isTabStop)) return true;
  if (labelsOf(control).some((label) => label.isTabStop)) return true;
  // The field's own keys do what the button that opens or steps it does.
  if (role === 'button' && stopsBeside(control).some((stop) => /^(combobox|spinbutton)$/.test(stop.role ?? '')))
    return true;
  return [parent, parent?.parent].some((group) => group && rovingRolesIn(group).has(role));
}

/** A field that a library has replaced is often shrunk to its borders. */
const isOfferedToMouse = (control: PageElement): boolean =>
  isVisible(control) && heightOf(boxOf(control)) >= 8 && control.style.pointerEvents !== 'none';

export const controlInTabOrder = defineRule({
  id: 'control-in-tab-order',
  summary: 'Controls are in the tab order',
  why: 'Tab passes over a control with a negative tabindex, so people who use a keyboard may have no way to reach it.',
  examples: { passed: '<button>Save</button>', failed: '<button tabindex="-1">Save</button>' },

  targets: (page) =>
    page.withAttribute('tabindex').filter((element) => (tabIndexOf(element) ?? 0) < 0 && isControl(element)),
  check(control) {
    if (!control.isExposed || control.isDisabled || compositeAround(control) || hasStandIn(control)) return;
    if (isAction(control)) return;
    if (control.page.hasLayout && !isOfferedToMouse(control)) return;
    return fail(
      msg`tabindex="${tabIndexOf(control)}" takes this ${control.role ?? 'control'} out of the tab order. ${isNativelyFocusable(control) ? 'Remove it' : 'Use tabindex="0"'}, unless the keyboard can do the same another way.`,
    );
  },
  fix: (control) => suggest('Put it back in the tab order.', restoreTabOrder(control)),
});
