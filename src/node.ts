export type { Finding, Untested } from './audit/finding.js';
export type { Preset } from './audit/selection.js';
export { check } from './site/check.js';
export type { CheckOptions } from './site/check-options.js';
export type { PageReport, Report } from './site/report.js';
