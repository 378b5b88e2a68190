import { type Judgement, judge } from '../../browser/in-page/document-audit.js';
import { audit, pageAtRest } from '../../browser/in-page/session.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import type { Page } from '../../page/page.js';
import { quote } from '../../rules/phrases.js';
import { probeOf } from '../../rules/rule.js';
import { controlAt } from '../controls/in-page/controls.js';
import { copyListeners } from '../listeners/in-page/probe.js';
import { noteUnusualPaint } from '../pixels/in-page/unusual-paint.js';
import { queueWantedText } from '../pixels/in-page/wanted-text.js';
import { findModal, newModalOf, type OpenModal } from '../shared/in-page/modals.js';
import { seenNodesOf } from '../shared/in-page/model.js';

let seenAtRest = new Set<Element>();
const audited = new Set<Element>();
let revealed: { page: Page; elements: Set<PageElement> } | undefined;

export const wasRevealed = (node: Element): boolean => audited.has(node);

export function rememberWhatIsSeen(): void {
  seenAtRest = seenNodesOf(pageAtRest());
}

function judgeRevealed(): Judgement {
  if (!revealed) return { placed: [], untested: [] };
  const { page, elements } = revealed;
  const rules = audit().rules.filter(
    (rule) => (probeOf(rule) ?? 'listeners') === 'listeners' && rule.scope !== 'page' && rule.asks.length === 0,
  );
  // Listeners for keys may have come with the content, and those are not known.
  const isKnown = (element: PageElement): boolean => !element.isTabStop && !compositeAround(element);
  return judge(rules, page, (rule, element) => elements.has(element) && (!probeOf(rule) || isKnown(element)));
}

/** A modal that is slow to open must not be put down to the next control. */
export function isModalInWay(): boolean {
  return newModalOf(audit().readAnew(), ({ node }) => !seenAtRest.has(node), true) !== undefined;
}

/** Reads what a control has brought into view. Gives any modal among it, and how much text is to be photographed. */
export function readRevealed(index: number): { isShown: boolean; modal?: OpenModal; texts: number } {
  const page = audit().readAnew();
  const seen = seenNodesOf(page);
  const isNew = ({ node }: PageElement): boolean => seen.has(node) && !seenAtRest.has(node);
  const shown = page.all.filter(isNew);
  // A part that has no box of its own, such as an empty link, comes with what holds it.
  const parts = shown.flatMap((each) => [each, ...each.childElements.filter(({ node }) => !seenAtRest.has(node))]);
  const elements = new Set(parts.filter(({ node, isRendered }) => isRendered && !audited.has(node)));
  for (const { node } of elements) audited.add(node);
  revealed = elements.size > 0 ? { page, elements } : undefined;
  if (revealed) {
    noteUnusualPaint(page);
    copyListeners(page);
  }
  judgeRevealed();
  const modal = shown.length > 0 ? findModal(page, isNew, controlAt(index)) : undefined;
  return { isShown: shown.length > 0, modal, texts: revealed ? queueWantedText(page) : 0 };
}

/** The findings stand at the place of the control that revealed them. */
export function auditRevealed(index: number): Judgement {
  const control = controlAt(index);
  const way = ` (Shown by operating ${control.hasName ? quote(control.name) : `a <${control.tag}>`}.)`;
  const { placed, untested } = judgeRevealed();
  return {
    placed: placed.map(({ finding, number }) => ({
      number,
      order: control.order,
      finding: { ...finding, message: finding.message + way },
    })),
    untested,
  };
}
