import { published } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, safely } from '../page/dom.js';
import { Inquiries, type Providers } from '../page/inquiries.js';
import type { Root } from '../page/page.js';
import type { Rule } from '../rules/rule.js';
import { Answers, type AnswersFile } from './answers.js';
import { MOST_ROUNDS, replyTo, topicsOf } from './consult.js';
import type { AuditResult } from './finding.js';
import { concluded } from './ignoring.js';
import { PageTree } from './page-tree.js';
import { providersWith } from './plugins.js';
import { type RuleSelection, selectRules } from './selection.js';

export interface AuditOptions extends RuleSelection {
  /** They answer what rules can't compute. A rule whose provider is missing is listed as untested. */
  providers?: Providers;
  /** What an answers file holds. */
  answers?: AnswersFile;
}

/** Runs the rules that ask, only to learn their questions and have them answered. */
async function consult(root: Root, rules: readonly Rule[], providers: Providers, inquiries: Inquiries): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    new PageTree(root, { inquiries }).audit(rules);
    const { unanswered } = inquiries;
    if (unanswered.length === 0) return;
    inquiries.receive(await Promise.all(unanswered.map((inquiry) => replyTo(inquiry, providers))));
  }
}

function auditWith(root: Root, options: AuditOptions, inquiries: Inquiries): AuditResult {
  return new Answers(options.answers).settle(concluded(new PageTree(root, { inquiries }).audit(selectRules(options))));
}

export function isRoot(given: unknown): given is Root {
  const type = given && typeof given === 'object' ? safely(given as Node).nodeType : undefined;
  return type === DOCUMENT_NODE || type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE;
}

/** An audit with no providers has nothing to wait for. */
export const auditAtOnce = (root: Root, options: Omit<AuditOptions, 'providers'>): AuditResult =>
  auditWith(root, options, new Inquiries());

/**
 * Finds the barriers in a document, or in an element and all inside it. It reads the page in one go and changes
 * nothing, so audits that overlap can't disturb each other.
 */
export async function audit(root: Root, options: AuditOptions = {}): Promise<AuditResult> {
  if (!isRoot(root)) {
    const given = root === null ? 'null' : typeof root;
    throw new TypeError(published(msg`audit() takes a document, an element or a shadow root, but was given ${given}.`));
  }
  const providers = providersWith(options);
  const inquiries = new Inquiries(topicsOf(providers));
  const asking = selectRules(options).filter(({ asks }) => asks.some((topic) => inquiries.topics.includes(topic)));
  if (asking.length > 0) await consult(root, asking, providers, inquiries);
  return auditWith(root, options, inquiries);
}
