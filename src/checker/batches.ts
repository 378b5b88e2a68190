import { annotate } from '../fix/annotate.js';
import type { Plan } from '../fix/plan/plan.js';
import { planFixes } from '../fix/plan/planner.js';
import { SourceFiles } from '../source/source-files.js';
import type { PageTrace } from '../source/traced.js';
import type { Visited } from './walk.js';

const PAGES_IN_BATCH = 50;

/**
 * Keeps memory flat. A page's trace holds its text and its tree, so fixes are planned for a batch of pages at a time, and
 * then only the findings stay, with one copy of each text that they share.
 */
export class Batches {
  readonly visited: Visited[] = [];
  /** Set if a patch is wanted, once the pages are done. */
  plans: Plan[] | undefined;
  private planned: { files: SourceFiles; traces: (PageTrace | undefined)[] } | undefined;
  private readonly roots: readonly string[];
  private readonly files = new Map<number, SourceFiles>();
  private readonly texts = new Map<string, string>();
  private readonly wantsPatch: boolean;
  private readonly size: number;
  private closed = 0;

  /** One patch takes one plan for all the pages. */
  constructor(roots: readonly string[], wantsPatch = false) {
    this.wantsPatch = wantsPatch;
    this.size = wantsPatch ? Number.POSITIVE_INFINITY : PAGES_IN_BATCH;
    this.roots = roots;
  }

  /** The number of the batch that a page belongs to. */
  numberOf(index: number): number {
    return Math.floor(index / this.size);
  }

  filesFor(index: number): SourceFiles {
    const batch = this.numberOf(index);
    if (!this.files.has(batch)) this.files.set(batch, new SourceFiles(this.roots));
    return this.files.get(batch) as SourceFiles;
  }

  /** To be called in the order of the indexes. */
  add(visited: Visited): void {
    const first = this.visited[this.closed];
    if (first && this.filesFor(first.index) !== this.filesFor(visited.index)) this.close();
    this.visited.push(visited);
  }

  close(): void {
    const open = this.visited.slice(this.closed);
    const [first] = open;
    if (!first) return;
    const files = this.filesFor(first.index);
    const traces = open.map(({ page }) => page.trace);
    const plans = annotate(files, traces);
    if (this.wantsPatch) [this.plans, this.planned] = [plans, { files, traces }];
    for (const batch of this.files.keys()) if (batch <= first.index / this.size) this.files.delete(batch);
    // A part of a string keeps the whole alive, and its way through JSON cuts that tie.
    for (const each of open) each.page = JSON.parse(JSON.stringify({ ...each.page, trace: undefined }), this.shared);
    this.closed = this.visited.length;
  }

  /** For the patch, as what a fix must escape depends on its file's encoding. */
  planAgain(): void {
    if (this.planned) this.plans = planFixes(this.planned.files, this.planned.traces, { takesSuggestions: true }).plans;
  }

  private readonly shared = (_: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    if (!this.texts.has(value)) this.texts.set(value, value);
    return this.texts.get(value);
  };
}
