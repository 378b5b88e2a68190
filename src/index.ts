export type { Answer, AnswersFile } from './audit/answers.js';
export { type AuditOptions, audit } from './audit/audit.js';
export type { AuditResult, Finding, Ignored, Incomplete, Untested } from './audit/finding.js';
export type { Ignore } from './audit/ignoring.js';
export type { RuleSetting } from './audit/rule-settings.js';
export type { Preset } from './audit/selection.js';
export * from './authoring.js';
export { type Config, type ConfigEntry, defineConfig, definePlugin, type Plugin } from './config/define.js';
export type { Driver, DriverSession, PageOutcome, PageRequest } from './config/driver.js';
export type { ReportContext, Reporter } from './config/reporter.js';
export type { PageElement } from './page/element.js';
export type { Provider, Providers, Topics } from './page/inquiries.js';
export type { Page } from './page/page.js';
export type { Fix } from './rules/fixes.js';
export type { Rule, RuleDefinition, Verdict } from './rules/rule.js';
export type { MatchOptions } from './snapshot/comparison.js';
export type { AccessibilityNode } from './snapshot/json-node.js';
export {
  type AccessibilitySnapshotOptions,
  accessibilitySnapshot,
  ariaSnapshot,
  type MatchResult,
  matchAriaSnapshot,
} from './snapshot/queries.js';
export { TemplateError } from './snapshot/yaml-items.js';
