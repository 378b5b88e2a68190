export type { Answer, AnswersFile } from './audit/answers.js';
export { type AuditOptions, audit } from './audit/audit.js';
export type { AuditResult, Finding, Untested } from './audit/finding.js';
export { descriptionOf, nameOf, roleOf } from './audit/queries.js';
export type { Preset } from './audit/selection.js';
export type { PageElement } from './page/element.js';
export type { Provider, Providers } from './page/inquiries.js';
export type { Page } from './page/page.js';
export { ask, cantTell, defineRule, fail, type Rule, type RuleDefinition, type Verdict } from './rules/rule.js';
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
