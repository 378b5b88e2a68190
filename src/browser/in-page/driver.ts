// What the driver calls in a frame's isolated world. Arguments and results are plain data.
import { type FramePlace, isUnloaded, placeOf } from '../../audit/frame-findings.js';
import { isMarkup } from '../../audit/page-tree.js';
import { contentOf, documentIn, embeddingOf, framesOf } from '../../page/frames.js';
import type { Inquiry, Reply } from '../../page/inquiries.js';
import { type Links, linksOf } from '../../page/links.js';
import { type Embedding, type FrameContent, MAX_ELEMENTS, PageTooLargeError } from '../../page/page.js';
import { subjectsOf } from '../../page/subjects.js';
import type { Subject } from '../../standards/subjects.js';
import { Activity } from './activity.js';
import { type AuditRequest, current, DocumentAudit, type Judgement } from './document-audit.js';

export * from './blocking-dialog.js';
export * from './lazy-content.js';
export * from './loading.js';
export * from './rendering.js';

export interface FrameEntry extends FramePlace {
  order: number;
  embedding: Embedding;
  isUnloaded: boolean;
  isSameOrigin: boolean;
}

export interface DocumentResult extends Judgement {
  content?: FrameContent;
  subjects?: Subject[];
  links?: Links;
}

let frames: Element[] = [];

export function isBusy(timeLeft: number, hasLoadedMore: boolean, isNetworkIdle: boolean): Promise<boolean> {
  if (document.getElementsByTagName('*').length > MAX_ELEMENTS) throw new PageTooLargeError();
  current.activity ??= new Activity();
  const { activity } = current;
  if (hasLoadedMore) activity.expectNewTrees();
  return activity.isBusy(timeLeft, isNetworkIdle && !hasLoadedMore);
}

export function endSettling(): void {
  current.activity?.rest();
}

/** What the browser made of the response, if that is not a page to audit. */
export function obstacle(): { kind: 'unreachable' | 'data' | 'malformed'; detail?: string } | undefined {
  if (location.protocol === 'chrome-error:') return { kind: 'unreachable' };
  // A script often sends its sitemap with the type of HTML.
  const isPageList = /^(urlset|sitemapindex|rss|feed)$/.test(document.body?.firstElementChild?.localName ?? '');
  if (!isMarkup(document) || (isPageList && !document.doctype)) return { kind: 'data' };
  const parserError = document.contentType !== 'text/html' && document.querySelector('parsererror > div');
  return parserError ? { kind: 'malformed', detail: parserError.textContent.trim().split('\n')[0] } : undefined;
}

function judgeAtRest(audit: DocumentAudit, request: AuditRequest): DocumentResult {
  const { embedding, describesContent } = request;
  const { page } = audit;
  page.evidence.isBehindDialog = current.isBehindDialog ?? false;
  return {
    ...audit.judgeAtRest(),
    content: embedding && contentOf(page),
    subjects: describesContent ? subjectsOf(page) : undefined,
    links: request.wantsLinks && !embedding ? linksOf(page) : undefined,
  };
}

function begin(request: AuditRequest): DocumentAudit {
  endAudit();
  current.activity?.stop();
  current.activity = undefined;
  current.audit = new DocumentAudit(request);
  return current.audit;
}

/** The audit or, if there are frames, what the driver needs to audit those first. */
export function startAudit(request: AuditRequest): DocumentResult | FrameEntry[] {
  const audit = begin(request);
  const elements = framesOf(audit.page).filter((frame) => audit.covers(frame) && audit.isUnexamined(frame));
  frames = elements.map((frame) => frame.node);
  if (elements.length === 0) return judgeAtRest(audit, request);
  return elements.map((frame) => ({
    ...placeOf(frame),
    order: frame.order,
    embedding: embeddingOf(frame),
    isUnloaded: isUnloaded(frame),
    isSameOrigin: documentIn(frame) !== null,
  }));
}

export function frameAt(index: number): Element | undefined {
  return frames[index];
}

/** The page may have changed while its frames were audited, so it is read anew. */
export function finishAudit(request: AuditRequest, contents: (FrameContent | null)[]): DocumentResult {
  const audit = begin(request);
  const { page } = audit;
  for (const [index, content] of contents.entries()) {
    if (content) page.frameContents.set(page.elementOf(frames[index] as Element), content);
  }
  return judgeAtRest(audit, request);
}

/** Runs rules that ask, given the replies to their last questions. It gives their judgement, or their next questions. */
export function inquire(ruleIds: string[], replies: Reply[], isLast: boolean): Judgement | Inquiry[] {
  if (!current.audit) throw new Error('The document is no longer being audited.');
  const { rules, inquiries } = current.audit;
  if (replies.length > 0) inquiries.receive(replies);
  const judgement = current.audit.judge(rules.filter(({ id }) => ruleIds.includes(id)));
  const { unanswered } = inquiries;
  return isLast || unanswered.length === 0 ? judgement : unanswered;
}

export function endAudit(): void {
  current.audit?.animations.release();
  current.audit = undefined;
}
