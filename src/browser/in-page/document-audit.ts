import type { Finding, Untested } from '../../audit/finding.js';
import { type Case, finish, type Inclusion, runRules } from '../../audit/run-rules.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import { safely } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { Inquiries, type Topic } from '../../page/inquiries.js';
import { type Embedding, Page, type PageOptions } from '../../page/page.js';
import type { Rule } from '../../rules/rule.js';
import type { Activity } from './activity.js';
import { animationsIn, HeldAnimations, type Tree } from './animations.js';
import { revived } from './plugins.js';
import { readPrivateSemantics } from './private-semantics.js';

export interface AuditRequest {
  selection: RuleSelection;
  /**
   * The only element to report on: for this document and each below it, the indexes of child nodes that lead to it or
   * to its frame. -1 steps into a shadow root.
   */
  part?: number[][];
  embedding?: Embedding;
  /** Probes are to follow, and their rules wait for them. */
  hasProbes: boolean;
  /** Those that have a provider. */
  topics: Topic[];
  /** It is to give paths, and the kinds of content that the document has. */
  describesContent?: boolean;
  /** Also finds barriers that give no finding of their own: those that another masks, and each of several behind one. */
  findsEveryBarrier?: boolean;
  wantsLinks?: boolean;
}

export interface Judgement {
  /** The order is the element's place in its document. `number` is the finding's among all that the audit has made. */
  placed: { order: number; finding: Finding; number: number; isMasked?: boolean }[];
  untested: Untested[];
  /** Why some rules that could have run did not get to their end. */
  failures?: string[];
}

export const treesOf = pageFact((page): Tree[] => [
  document,
  ...page.all.flatMap((element) => element.shadowRoot ?? []),
]);

export function judge(rules: readonly Rule[], page: Page, includes?: Inclusion): Judgement {
  const { audit } = current;
  const inPart: Inclusion = (rule, element) =>
    Boolean(audit?.reportsOn(element)) && (includes?.(rule, element) ?? true);
  const { placed, untested, failures } = finish(runRules(rules, page, audit?.part ? inPart : includes));
  const made = current.audit?.cases ?? [];
  return {
    placed: placed.map(({ element, finding, cases }) => ({
      order: orderOf(element),
      finding,
      number: made.push(cases) - 1,
      isMasked: cases[0]?.verdict.isMasked,
    })),
    untested,
    failures,
  };
}

/** An element that came after the walk takes the place of its nearest ancestor that did not. */
function orderOf(element: PageElement): number {
  let placed = element;
  while (placed.order < 0 && placed.parent) placed = placed.parent;
  return placed.order;
}

function stepFrom(node: Node, step: number): Node {
  const next = step < 0 ? (node as Element).shadowRoot : safely(node).childNodes[step];
  if (!next) throw new Error('The element went away before it was checked.');
  return next;
}

/** The audit of this world's document. Its model lasts until the probes are done. */
export class DocumentAudit {
  readonly rules: readonly Rule[];
  readonly page: Page;
  readonly animations = new HeldAnimations();
  readonly inquiries: Inquiries;
  readonly findsEveryBarrier: boolean;
  /** What is behind each finding, by its number. */
  readonly cases: Case[][] = [];
  readonly part: Node | undefined;
  private readonly isPartInFrame: boolean;
  private readonly options: PageOptions;

  constructor({ selection, part = [], embedding, topics, describesContent, findsEveryBarrier = false }: AuditRequest) {
    this.part = part[0]?.reduce(stepFrom, document);
    this.isPartInFrame = part.length > 1;
    this.findsEveryBarrier = findsEveryBarrier;
    this.rules = selectRules({ ...selection, plugins: revived(selection.plugins) });
    this.inquiries = new Inquiries(topics);
    this.options = { embedding, readPrivateSemantics, inquiries: this.inquiries, withPaths: describesContent };
    this.page = this.readAnew();
    this.animations.hold(animationsIn(treesOf(this.page)));
  }

  /** Whether an element is the part, lies inside it, or is the frame that holds it. */
  covers(element: PageElement): boolean {
    let next: PageElement | null = element;
    while (this.part && next && next.node !== this.part) next = next.parent;
    return next !== null;
  }

  reportsOn(element: PageElement): boolean {
    return !this.isPartInFrame && this.covers(element);
  }

  /** A model of the document as it is now. It costs little until it is asked about many elements. */
  readAnew(): Page {
    return new Page(document, this.options);
  }
}

/** What lasts between the driver's calls. */
export const current: {
  audit?: DocumentAudit;
  /** Gives a new model the evidence that was gathered before it. */
  equip?: (page: Page) => void;
  /** What watches the document until it is audited. */
  activity?: Activity;
} = {};
