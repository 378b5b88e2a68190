import type { Finding } from '../audit/finding.js';
import { OptionError } from '../audit/selection.js';
import { prettyFindings } from '../report/pretty.js';
import type { PageReport } from '../results/report.js';

/** What a matcher gives its runner. */
export interface MatcherResult {
  pass: boolean;
  message(): string;
}

export interface GateOptions {
  /** With `warning`, advice fails the test too. A question never does. `error` by default. */
  failOn?: 'error' | 'warning';
}

/** The findings that fail a test. */
export function failuresOn(page: PageReport, { failOn = 'error' }: GateOptions): Finding[] {
  if (failOn !== 'error' && failOn !== 'warning')
    throw new OptionError(`"${failOn}" is not a value of failOn. Use error, warning.`);
  return page.findings.filter(
    ({ outcome, severity }) => outcome === 'failed' && (severity === 'error' || failOn === 'warning'),
  );
}

export function accessibilityVerdict(page: PageReport, gate: GateOptions): MatcherResult {
  const findings = failuresOn(page, gate);
  const pass = findings.length === 0;
  return {
    pass,
    message() {
      const report = prettyFindings({ ...page, findings });
      return `${pass ? 'Expected barriers, but found none' : 'Expected no barriers, but found some'}.\n\n${report}`;
    },
  };
}
