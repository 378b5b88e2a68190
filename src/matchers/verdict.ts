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

export function accessibilityVerdict(page: PageReport, { failOn = 'error' }: GateOptions): MatcherResult {
  if (failOn !== 'error' && failOn !== 'warning')
    throw new OptionError(`"${failOn}" is not a value of failOn. Use error, warning.`);
  const findings = page.findings.filter(
    ({ outcome, severity }) => outcome === 'failed' && (severity === 'error' || failOn === 'warning'),
  );
  const pass = findings.length === 0;
  return {
    pass,
    message() {
      const report = prettyFindings({ ...page, findings });
      return `${pass ? 'Expected barriers, but found none' : 'Expected no barriers, but found some'}.\n\n${report}`;
    },
  };
}
