import { isRoot } from '../../audit/audit.js';
import { OptionError } from '../../audit/option-error.js';
import { refuseUnknownOptions } from '../../audit/option-names.js';
import { accessibilityVerdict, type GateOptions } from '../../matchers/verdict.js';
import { globals } from './api.js';
import { auditAsItWillRest, type PlainOptions, rootOf } from './auditing.js';

export interface CheckAccessibilityOptions extends PlainOptions, GateOptions {}

const OPTIONS = 'preset rules skipRules ruleSettings plugins ignores answers failOn'.split(' ');

function rootsIn(subject: unknown, document: Document): (Document | Element)[] {
  // After cy.visit() the subject is the window.
  if (subject === undefined || subject === null || subject === document.defaultView) return [rootOf(document)];
  const roots = isRoot(subject) ? [subject] : Array.from(subject as ArrayLike<unknown>);
  if (roots.length === 0 || !roots.every(isRoot))
    throw new OptionError('checkAccessibility() follows a command that yields elements, or stands by itself.');
  return roots as (Document | Element)[];
}

/** `configured` gives the options of the configuration, as far as the plugin has handed them over. */
export function addCommand(configured: () => PlainOptions): void {
  const { Cypress, cy } = globals;
  function checkAccessibility(subject: unknown, given: CheckAccessibilityOptions = {}): unknown {
    refuseUnknownOptions('checkAccessibility', given, OPTIONS);
    const options = { ...configured(), ...given };
    return cy.document({ log: false }).then((document) => {
      const results = rootsIn(subject, document).map((root) => auditAsItWillRest(root, options));
      const findings = results.flatMap((result) => result.findings);
      const untested = results[0]?.untested ?? [];
      const verdict = accessibilityVerdict({ url: document.URL, findings, untested }, given);
      const message = verdict.pass ? 'no barriers' : 'barriers found';
      Cypress.log({ name: 'accessibility', message, consoleProps: () => ({ findings, untested }) });
      if (!verdict.pass) throw new Error(verdict.message());
      return cy.wrap(subject, { log: false });
    });
  }
  Cypress.Commands.add('checkAccessibility', { prevSubject: 'optional' }, checkAccessibility);
}
