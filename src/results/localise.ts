import type { Finding } from '../audit/finding.js';
import type { Translator } from '../messages/translator.js';
import type { PageReport } from './report.js';

function localisedFinding(finding: Finding, { text }: Translator): Finding {
  const { message, fix, noFix } = finding;
  return {
    ...finding,
    message: text(message),
    ...(fix && { fix: { ...fix, description: text(fix.description) } }),
    ...(noFix && { noFix: text(noFix) }),
  };
}

/** Rules write English in the page, so that a fingerprint and a baseline are the same in every language. */
export function localised(page: PageReport, t: Translator): PageReport {
  if (t.locale === 'en') return page;
  const { findings, untested, incomplete, error, notes } = page;
  return {
    ...page,
    findings: findings.map((finding) => localisedFinding(finding, t)),
    untested: untested.map(({ rule, reason }) => ({ rule, reason: t.text(reason) })),
    ...(incomplete && { incomplete: incomplete.map(({ code, message }) => ({ code, message: t.text(message) })) }),
    ...(error && { error: t.text(error) }),
    ...(notes && { notes: notes.map((note) => t.text(note)) }),
  };
}
