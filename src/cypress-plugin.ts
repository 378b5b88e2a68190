export { curbcutPlugin } from './watch/cypress/plugin.js';
export type { RunReportOptions as PluginOptions } from './watch/run-report.js';
