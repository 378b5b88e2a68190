import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, safely } from '../page/dom.js';
import type { Root } from '../page/page.js';
import type { AuditResult } from './finding.js';
import { numberCopies } from './fingerprint.js';
import { PageTree } from './page-tree.js';
import { type RuleSelection, selectRules } from './selection.js';

export type AuditOptions = RuleSelection;

/**
 * Finds the barriers in a document, or in an element and all inside it. It reads the page in one go and changes
 * nothing, so audits that overlap can't disturb each other.
 */
export async function audit(root: Root, options: AuditOptions = {}): Promise<AuditResult> {
  const type = root && typeof root === 'object' ? safely(root).nodeType : undefined;
  if (type !== DOCUMENT_NODE && type !== ELEMENT_NODE && type !== DOCUMENT_FRAGMENT_NODE) {
    const given = root === null ? 'null' : typeof root;
    throw new TypeError(`audit() takes a document, an element or a shadow root, but was given ${given}.`);
  }
  const rules = selectRules(options);
  const { findings, untested } = new PageTree(root).audit(rules);
  return { findings: numberCopies(findings), untested };
}
