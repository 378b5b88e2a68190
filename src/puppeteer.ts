export type { Finding, Untested } from './audit/finding.js';
export type { CheckPageOptions } from './matchers/check-page.js';
export { checkPage } from './matchers/on-first-use.js';
export type { PageReport } from './results/report.js';
