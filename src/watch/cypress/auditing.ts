import { type AuditOptions, auditAtOnce } from '../../audit/audit.js';
import type { AuditResult } from '../../audit/finding.js';
import { animationsIn, HeldAnimations } from '../../browser/in-page/animations.js';
import { globals } from './api.js';

export type PlainOptions = Omit<AuditOptions, 'providers'>;

/** The rules about a whole page do not apply to a component that is mounted by itself. */
export const rootOf = (document: Document): Document | Element =>
  globals.Cypress.testingType === 'component' ? document.body : document;

/** Text that is fading in is read as it will be. No frame is drawn meanwhile, so the page notices nothing. */
export function auditAsItWillRest(root: Document | Element, options: PlainOptions): AuditResult {
  const animations = new HeldAnimations();
  animations.hold(animationsIn([root.ownerDocument ?? (root as Document)]));
  try {
    return auditAtOnce(root, options);
  } finally {
    animations.release();
  }
}
