import type { Finding, Untested } from '../../audit/finding.js';
import { type Case, finish, type Inclusion, runRules } from '../../audit/run-rules.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import type { Message } from '../../messages/message.js';
import { safely } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { Inquiries, type Topic } from '../../page/inquiries.js';
import { type Embedding, Page, type PageOptions } from '../../page/page.js';
import { probeOf, type Rule } from '../../rules/rule.js';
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
  failures?: Message[];
}

export const treesOf = pageFact((page): Tree[] => [
  document,
  ...page.all.flatMap((element) => element.shadowRoot ?? []),
]);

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

/** What a control has brought into view. */
export interface OpenedState {
  page: Page;
  /** Chooses what is new in it. */
  includes: Inclusion;
}

/** The audit of one state of this world's document. Its model lasts until the probes are done. */
export class DocumentAudit {
  readonly rules: readonly Rule[];
  readonly page: Page;
  readonly animations: HeldAnimations;
  readonly inquiries: Inquiries;
  readonly findsEveryBarrier: boolean;
  /** What is behind each finding, by its number. The states that are opened from this one add theirs. */
  readonly cases: Case[][];
  readonly part: Node | undefined;
  /** For a state that a control has opened: the audit of the state that it was opened from. */
  readonly outer: DocumentAudit | undefined;
  /** The latest state that a control has opened from this one. */
  opened: OpenedState | undefined;
  /** What has been examined in the states that were opened from this one. */
  readonly openedNodes = new Set<Element>();
  private readonly request: AuditRequest;
  private readonly isPartInFrame: boolean;
  private readonly includes: Inclusion | undefined;
  private readonly options: PageOptions;

  constructor(request: AuditRequest, within?: OpenedState & { outer: DocumentAudit; rules: readonly Rule[] }) {
    const { selection, part = [], embedding, topics, describesContent, findsEveryBarrier = false } = request;
    const outer = within?.outer;
    this.request = request;
    this.outer = outer;
    this.includes = within?.includes;
    this.part = outer ? outer.part : part[0]?.reduce(stepFrom, document);
    this.isPartInFrame = part.length > 1;
    this.findsEveryBarrier = findsEveryBarrier;
    this.rules = within?.rules ?? selectRules({ ...selection, plugins: revived(selection.plugins) });
    this.cases = outer?.cases ?? [];
    this.inquiries = outer?.inquiries ?? new Inquiries(topics);
    this.options = { embedding, readPrivateSemantics, inquiries: this.inquiries, withPaths: describesContent };
    this.page = within?.page ?? this.readAnew();
    this.animations = outer?.animations ?? new HeldAnimations();
    if (!outer) this.animations.hold(animationsIn(treesOf(this.page)));
  }

  /** The audit of the state that was opened last, with some of this one's rules. */
  ofOpenedState(ruleIds: readonly string[]): DocumentAudit {
    if (!this.opened) throw new Error('No control has opened anything.');
    const rules = this.rules.filter(({ id }) => ruleIds.includes(id));
    return new DocumentAudit(this.request, { ...this.opened, outer: this, rules });
  }

  /** Runs the rules that need not wait for a probe or a provider. */
  judgeAtRest(): Judgement {
    const { hasProbes } = this.request;
    if (hasProbes) current.probing?.equip(this.page);
    return this.judge(this.rules.filter((rule) => rule.asks.length === 0 && !(hasProbes && probeOf(rule))));
  }

  judge(rules: readonly Rule[]): Judgement {
    const inPart: Inclusion = (rule, element) => this.reportsOn(element) && (this.includes?.(rule, element) ?? true);
    const { placed, untested, failures } = finish(runRules(rules, this.page, this.part ? inPart : this.includes));
    return {
      placed: placed.map(({ element, finding, cases }) => ({
        order: orderOf(element),
        finding,
        number: this.cases.push(cases) - 1,
        isMasked: cases[0]?.verdict.isMasked,
      })),
      untested,
      failures,
    };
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
  /** The probes' work on the state. It gives a new model the evidence that was gathered before it. */
  probing?: { equip(page: Page): void };
  /** The dialog that the document loaded with has been set aside. */
  isBehindDialog?: boolean;
  /** What watches the document until it is audited. */
  activity?: Activity;
} = {};
