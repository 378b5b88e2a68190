import { msg } from '../messages/message.js';
import { DOCUMENT_FRAGMENT_NODE, matches } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import type { Rule } from '../rules/rule.js';
import type { AuditResult, Finding } from './finding.js';
import { numberCopies } from './fingerprint.js';
import { OptionError } from './option-error.js';
import { STEP_INSIDE } from './selector.js';

export interface Ignore {
  rule: string;
  /** With ` >>> `, its last part is matched inside shadow roots and frames. */
  selector: string;
  reason: string;
}

/** Until an audit is concluded, what is ignored travels with the findings. */
export type OpenFinding = Finding & { ignoredFor?: string };

const ATTRIBUTE = 'data-curbcut-ignore';
export const NO_REASON = msg`Its ${ATTRIBUTE} does not count, as it gives no reason after a colon.`;

export function checkIgnore(ignore: Ignore): void {
  const lacking = (['rule', 'selector', 'reason'] as const).find(
    (key) => typeof ignore?.[key] !== 'string' || !ignore[key].trim(),
  );
  if (lacking)
    throw new OptionError(msg`Each of the ignores needs a "${lacking}", but one is ${JSON.stringify(ignore)}.`);
}

function isSelected(element: PageElement, selector: string): boolean {
  const steps = selector.split(STEP_INSIDE);
  const isInside = Boolean(element.page.embedding) || element.dom.getRootNode().nodeType === DOCUMENT_FRAGMENT_NODE;
  return (steps.length === 1 || isInside) && matches(element.dom, steps.at(-1) as string);
}

/** Empty if the element's attribute names the rule and gives no reason. The form is `rule, rule: reason; rule: reason`. */
export function reasonToIgnore(rule: Rule, element: PageElement): string | undefined {
  const configured = rule.ignores?.find(({ selector }) => isSelected(element, selector));
  if (configured) return configured.reason;
  for (const part of element.attribute(ATTRIBUTE)?.split(/;(?=[\w\s,@./-]+:)/) ?? []) {
    const [ids = '', ...reason] = part.split(':');
    if (ids.split(/[\s,]+/).includes(rule.id)) return reason.join(':').trim();
  }
  return undefined;
}

/** Sets apart what is ignored, and gives the copies of a finding their numbers. */
export function concluded({
  findings,
  untested,
}: { findings: OpenFinding[] } & Pick<AuditResult, 'untested'>): AuditResult {
  const ignored = findings.flatMap(({ rule, selector, ignoredFor: reason }) =>
    reason ? { rule, selector, reason } : [],
  );
  const kept = findings.filter(({ ignoredFor }) => !ignoredFor);
  return { findings: numberCopies(kept), untested, ...(ignored.length > 0 && { ignored }) };
}
