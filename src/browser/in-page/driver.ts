// What the driver calls in a frame's isolated world. Arguments and results are plain data.
import { type FrameAudit, isMarkup, PageTree } from '../../audit/page-tree.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import { contentOf, embeddingOf } from '../../page/frames.js';
import { type Embedding, MAX_ELEMENTS, PageTooLargeError } from '../../page/page.js';
import { Activity } from './activity.js';
import { readPrivateSemantics } from './private-semantics.js';

export interface AuditRequest {
  selection: RuleSelection;
  embedding?: Embedding;
}

let activity: Activity | undefined;
let foreignFrames: Element[] = [];

export function isBusy(timeLeft: number, hasLoadedMore: boolean): Promise<boolean> {
  if (document.getElementsByTagName('*').length > MAX_ELEMENTS) throw new PageTooLargeError();
  activity ??= new Activity();
  if (hasLoadedMore) activity.expectNewTrees();
  return activity.isBusy(timeLeft);
}

export function stopWatching(): void {
  activity?.stop();
  activity = undefined;
}

/** What the browser made of the response, if that is not a page to audit. */
export function obstacle(): { kind: 'unreachable' | 'data' | 'malformed'; detail?: string } | undefined {
  if (location.protocol === 'chrome-error:') return { kind: 'unreachable' };
  if (!isMarkup(document)) return { kind: 'data' };
  const parserError = document.contentType !== 'text/html' && document.querySelector('parsererror > div');
  return parserError ? { kind: 'malformed', detail: parserError.textContent.trim().split('\n')[0] } : undefined;
}

function auditTree(tree: PageTree, { selection, embedding }: AuditRequest, ofFrames: FrameAudit[]): FrameAudit {
  const known = new Map(ofFrames.map((result, index) => [foreignFrames[index] as Element, result]));
  return { ...tree.audit(selectRules(selection), known), content: embedding && contentOf(tree.page) };
}

const treeFor = ({ embedding }: AuditRequest): PageTree => new PageTree(document, { embedding, readPrivateSemantics });

/** The audit or, if there are frames of other origins, what the driver needs to audit those first. */
export function startAudit(request: AuditRequest): FrameAudit | Embedding[] {
  const tree = treeFor(request);
  const frames = tree.foreignFrames;
  foreignFrames = frames.map((frame) => frame.node);
  return frames.length > 0 ? frames.map(embeddingOf) : auditTree(tree, request, []);
}

export function foreignFrame(index: number): Element | undefined {
  return foreignFrames[index];
}

/** The page may have changed while its frames were audited, so it is read anew. */
export function finishAudit(request: AuditRequest, ofFrames: FrameAudit[]): FrameAudit {
  return auditTree(treeFor(request), request, ofFrames);
}
