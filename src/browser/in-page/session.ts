import type { Page } from '../../page/page.js';
import { current, type DocumentAudit } from './document-audit.js';

export function audit(): DocumentAudit {
  if (!current.audit) throw new Error('The document is no longer being audited.');
  return current.audit;
}

export const pageAtRest = (): Page => audit().page;
