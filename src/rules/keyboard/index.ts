import type { Rule } from '../rule.js';
import { characterShortcuts } from './character-shortcuts.js';
import { controlInTabOrder } from './control-in-tab-order.js';
import { customButtonKeys } from './custom-button-keys.js';
import { focusKeepsContext } from './focus-keeps-context.js';
import { focusNotCovered } from './focus-not-covered.js';
import { focusVisible } from './focus-visible.js';
import { frameReachable } from './frame-reachable.js';
import { hoverContentReachable } from './hover-content-reachable.js';
import { keyboardOperable } from './keyboard-operable.js';
import { labelledFieldReachable } from './labelled-field-reachable.js';
import { modalClosesOnEscape } from './modal-closes-on-escape.js';
import { modalHoldsFocus } from './modal-holds-focus.js';
import { noAccessKey } from './no-access-key.js';
import { noKeyboardTrap } from './no-keyboard-trap.js';
import { scrollerReachable } from './scroller-reachable.js';
import { tabOrderFollowsLayout } from './tab-order-follows-layout.js';
import { tabStopUseful } from './tab-stop-useful.js';
import { tabindexNotPositive } from './tabindex-not-positive.js';
import { widgetReachable } from './widget-reachable.js';

export const keyboardRules: readonly Rule[] = [
  characterShortcuts,
  controlInTabOrder,
  customButtonKeys,
  focusKeepsContext,
  focusNotCovered,
  focusVisible,
  frameReachable,
  hoverContentReachable,
  keyboardOperable,
  labelledFieldReachable,
  modalClosesOnEscape,
  modalHoldsFocus,
  noAccessKey,
  noKeyboardTrap,
  scrollerReachable,
  tabOrderFollowsLayout,
  tabStopUseful,
  tabindexNotPositive,
  widgetReachable,
];
