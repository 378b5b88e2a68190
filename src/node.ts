export type { Answer, AnswersFile } from './audit/answers.js';
export type { Finding, Incomplete, SourceLocation, Untested } from './audit/finding.js';
export type { Preset } from './audit/selection.js';
export type { ReachedState, Step } from './audit/steps.js';
export { type LaunchOptions, launchBrowser } from './browser/launch.js';
export type { CheckOptions } from './config/check-options.js';
export type { FixOptions } from './config/fix-options.js';
export type { Story } from './config/target.js';
export type { MessageData } from './messages/message.js';
export { type Locale, loadTranslator, localeFor, type Translator } from './messages/translator.js';
export type { Provider, Providers } from './page/inquiries.js';
export { type GoogleVisionOptions, googleVision } from './providers/google-vision.js';
export { type OpenAiVisionOptions, openAiVision } from './providers/openai-vision.js';
export {
  type ConformanceFormat,
  conformanceFormats,
  formatConformance,
} from './report/conformance/formats.js';
export { formatReport } from './report/format-report.js';
export { instructionsFor } from './report/state-wording.js';
export { changesOn, type PageChanges } from './results/baseline/changes.js';
export { causesOf, effortOf, impactOf } from './results/causes.js';
export { check } from './results/check.js';
export { type ConformanceOptions, conformance } from './results/conformance/conformance.js';
export { type ProductOptions, productConformance } from './results/conformance/product.js';
export type { ProductCriterion, ProductReport, Term } from './results/conformance/product-report.js';
export type { ConformanceFinding, ConformanceReport, CriterionReport, Outcome } from './results/conformance/report.js';
export { type ConformanceStandard, conformanceStandards } from './results/conformance/standards.js';
export { fix } from './results/fix.js';
export { type MergeOptions, merge } from './results/merge.js';
export type { Cause, FileReport, FixReport, PageReport, Report } from './results/report.js';
export { type JoinOptions, joinVisits } from './results/split/join-visits.js';
export type { PageVisit, VisitSummary } from './results/split/page-visit.js';
export { SplitCheck } from './results/split/split-check.js';
export type { SplitOptions } from './results/split/split-run.js';
export { builtInRules as rules } from './rules/index.js';
export { type AffectedGroup, groupsAffectedBy } from './standards/affected.js';
