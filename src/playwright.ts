export type { Finding, Untested } from './audit/finding.js';
export type { CheckPageOptions } from './matchers/check-page.js';
export { checkPage, matchers } from './matchers/on-first-use.js';
export { type Accessibility, accessibility, type PageSnapshotOptions } from './matchers/page-accessibility.js';
export type { AccessiblePageOptions } from './matchers/page-matchers.js';
export type { PageReport } from './results/report.js';
export type { AccessibilityNode } from './snapshot/json-node.js';
export type { WatchOptions } from './watch/playwright/options.js';
export { watch } from './watch/playwright/watch.js';
