import type { Rule } from '../rule.js';
import { frameReachable } from './frame-reachable.js';
import { scrollerReachable } from './scroller-reachable.js';

export const keyboardRules: readonly Rule[] = [frameReachable, scrollerReachable];
