export type { Finding, Untested } from './audit/finding.js';
export { type CheckPageOptions, checkPage } from './matchers/check-page.js';
export { type Accessibility, accessibility, type PageSnapshotOptions } from './matchers/page-accessibility.js';
export { type AccessiblePageOptions, matchers } from './matchers/page-matchers.js';
export type { PageReport } from './results/report.js';
export type { AccessibilityNode } from './snapshot/json-node.js';
export type { WatchOptions } from './watch/playwright/options.js';
export { watch } from './watch/playwright/watch.js';
