export { default, type ReporterOptions } from './watch/playwright/reporter.js';
