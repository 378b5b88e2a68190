import type { ReportContext } from '../../config/reporter.js';
import type { Report } from '../../results/report.js';
import type { Blocks } from './blocks.js';

/** What each part of the document is written from. */
export interface Writing extends ReportContext {
  report: Report;
  blocks: Blocks;
}
