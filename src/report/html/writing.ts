import type { Report } from '../../site/report.js';
import type { ReportContext } from '../../site/reporter.js';
import type { Blocks } from './blocks.js';

/** What each part of the document is written from. */
export interface Writing extends ReportContext {
  report: Report;
  blocks: Blocks;
}
