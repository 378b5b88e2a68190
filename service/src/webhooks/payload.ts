import type { StoredFinding, Summary } from '../database/tables.js';
import { nameOf } from '../sites/reading.js';
import type { Site, SiteRun, WebhookEvent } from '../sites/tables.js';
import { said } from '../wording.js';

export const MOST_LISTED_ERRORS = 20;

/** Fields may be added to a version. One that is removed, or changes its meaning, takes the next. */
export interface Payload {
  formatVersion: 1;
  type: WebhookEvent;
  timestamp: string;
  site: { id: string; name: string; url: string };
  run?: {
    /** Both are null if the run could not start. */
    diagnosisId: string | null;
    path: string | null;
    scheduledFor: string | null;
  };
  error?: string;
  counts?: Record<'errors' | 'warnings' | 'newErrors' | 'mended' | 'failedPages' | 'incompletePages', number>;
  newErrors?: Pick<StoredFinding, 'rule' | 'criteria' | 'message' | 'page' | 'selector' | 'fingerprint'>[];
}

function payloadOf(type: WebhookEvent, site: Site, run?: SiteRun): Payload {
  return {
    formatVersion: 1,
    type,
    timestamp: new Date().toISOString(),
    site: { id: site.id, name: nameOf(site), url: site.url },
    run: run && {
      diagnosisId: run.diagnosis_id,
      path: run.diagnosis_id && `/diagnoses/${run.diagnosis_id}`,
      scheduledFor: run.scheduled_for?.toISOString() ?? null,
    },
  };
}

export const testPayload = (site: Site): Payload => payloadOf('test', site);

export function failedPayload(site: Site, run: SiteRun): Payload {
  return { ...payloadOf('run.failed', site, run), error: run.error ? said('en', ...run.error) : '' };
}

export function newErrorsPayload(site: Site, run: SiteRun, newErrors: StoredFinding[]): Payload {
  const summary = run.summary as Summary;
  return {
    ...payloadOf('run.new_errors', site, run),
    counts: {
      errors: summary.errorCount,
      warnings: summary.warningCount,
      newErrors: run.new_error_count ?? 0,
      mended: summary.mendedCount ?? 0,
      failedPages: summary.failedPageCount ?? 0,
      incompletePages: summary.incompletePageCount ?? 0,
    },
    newErrors: newErrors.map(({ rule, criteria, message, page, selector, fingerprint }) => ({
      rule,
      criteria,
      message,
      page,
      selector,
      fingerprint,
    })),
  };
}
