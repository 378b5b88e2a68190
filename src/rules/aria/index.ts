import type { Rule } from '../rule.js';
import { attributeAllowed } from './attribute-allowed.js';
import { attributeKnown } from './attribute-known.js';
import { attributeNotProhibited } from './attribute-not-prohibited.js';
import { attributeRequired } from './attribute-required.js';
import { attributeValueValid } from './attribute-value-valid.js';
import { hiddenNotFocusable } from './hidden-not-focusable.js';
import { presentationEffective } from './presentation-effective.js';
import { referenceResolves } from './reference-resolves.js';
import { requiredChildren } from './required-children.js';
import { requiredParent } from './required-parent.js';
import { roleValid } from './role-valid.js';

export const ariaRules: readonly Rule[] = [
  attributeAllowed,
  attributeKnown,
  attributeNotProhibited,
  attributeRequired,
  attributeValueValid,
  hiddenNotFocusable,
  presentationEffective,
  referenceResolves,
  requiredChildren,
  requiredParent,
  roleValid,
];
