import type { Finding, Untested } from '../src/audit/finding.js';
import type { TreeRow } from '../src/overlay/tree-rows.js';

// What the playground and its sandboxed preview tell each other.

export interface PreviewReport {
  findings: Finding[];
  untested: Untested[];
  rows: TreeRow[];
  isCut: boolean;
}

export type PreviewRequest = { reveal: string } | { point: number | null; scrolls: boolean };
