import type { Finding, Untested } from '../../audit/finding.js';
import { placeOf, positionOf } from '../../audit/place.js';
import { type Case, finish, type Inclusion, runRules } from '../../audit/run-rules.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import type { Message } from '../../messages/message.js';
import { safely } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { type Observations, operatesControls } from '../../page/evidence.js';
import { pageFact } from '../../page/facts.js';
import { Inquiries, type Topic } from '../../page/inquiries.js';
import { type Embedding, Page, type PageOptions } from '../../page/page.js';
import { isShown } from '../../page/visibility.js';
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
  isStory?: boolean;
  /** Probes are to follow, and their rules wait for them. */
  hasProbes: boolean;
  /** Those that have a provider. */
  topics: Topic[];
  /** It is to give paths, and the kinds of content that the document has. */
  describesContent?: boolean;
  /** Also finds barriers that give no finding of their own: those that another masks, and each of several behind one. */
  findsEveryBarrier?: boolean;
  wantsLinks?: boolean;
  /** Other states will be examined too, so each finding is to have its place. */
  wantsPlaces?: boolean;
  /** Only what `current.change` names is examined. */
  isOfChange?: boolean;
}

/** By which a finding is known again in another state. */
export interface Whereabouts {
  place: string;
  position: string;
  isShown: boolean;
  /** Its element could be seen before the step that has led here. */
  wasThere: boolean;
}

export interface Judgement {
  /** The order is the element's place in its document. `number` is the finding's among all that the audit has made. */
  placed: { order: number; finding: Finding; number: number; isMasked?: boolean; whereabouts?: Whereabouts }[];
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

/** What sets a state apart from those that have been examined before it. */
export interface Change {
  /** The elements that no rule has seen as they are now. */
  elements: ReadonlySet<Element>;
  /** Those of them that could not be seen before. */
  arrived: ReadonlySet<Element>;
  /** What has been seen of these elements while the page was operated. */
  observed: ReadonlyMap<Element, Partial<Observations>>;
  /** What scripts keep changing by themselves. */
  restless: readonly Element[];
  /** What has opened over the page, if it may close when focus or the pointer leaves it. */
  popUp?: Element;
  /** The element that the step has operated. */
  opener?: Element;
  /** By `performance.now()`: when the step began. Not set for a state that the configuration names. */
  since?: number;
  /** Set if the page's listeners have just been listed. It files them in the evidence of this state's audit. */
  fileListeners?(): void;
}

const NO_CHANGE: Change = { elements: new Set(), arrived: new Set(), observed: new Map(), restless: [] };

const whereaboutsOf = (element: PageElement, change: Change | undefined): Whereabouts => ({
  place: placeOf(element),
  position: positionOf(element),
  isShown: isShown(element),
  wasThere: change !== undefined && !change.arrived.has(element.node),
});

const judgesOperation = ({ needs, uses }: Rule): boolean =>
  [...needs, ...uses].some((need) => need !== 'layout' && operatesControls(need));

function fileObservations({ observed, restless }: Change, page: Page): void {
  for (const node of restless) page.evidence.of('changesByItself').set(page.elementOf(node), true);
  for (const [node, observations] of observed) {
    for (const [kind, value] of Object.entries(observations))
      page.evidence.of(kind as keyof Observations).set(page.elementOf(node), value as never);
  }
}

/** The audit of one state of this world's document. Its model lasts until the probes are done. */
export class DocumentAudit {
  readonly rules: readonly Rule[];
  readonly page: Page;
  readonly animations: HeldAnimations;
  readonly inquiries: Inquiries;
  readonly findsEveryBarrier: boolean;
  /** What is behind each finding, by its number. */
  readonly cases: Case[][] = [];
  readonly part: Node | undefined;
  /** Not set for a state that is examined as a whole. */
  readonly change: Change | undefined;
  private readonly request: AuditRequest;
  private readonly isPartInFrame: boolean;
  private readonly options: PageOptions;

  constructor(request: AuditRequest) {
    const { selection, part = [], embedding, isStory, topics, describesContent, findsEveryBarrier = false } = request;
    this.request = request;
    this.change = request.isOfChange ? (current.change ?? NO_CHANGE) : undefined;
    this.part = part[0]?.reduce(stepFrom, document);
    this.isPartInFrame = part.length > 1;
    this.findsEveryBarrier = findsEveryBarrier;
    this.rules = selectRules({ ...selection, plugins: revived(selection.plugins) });
    this.inquiries = new Inquiries(topics);
    this.options = { embedding, isStory, readPrivateSemantics, inquiries: this.inquiries, withPaths: describesContent };
    this.page = this.readAnew();
    this.animations = new HeldAnimations();
    this.animations.hold(animationsIn(treesOf(this.page)));
    if (this.change) fileObservations(this.change, this.page);
    else if (request.wantsPlaces) current.examinedPart = this.isPartInFrame ? undefined : (this.part ?? document);
  }

  /** Whether an element is still to be examined. A probe spends no time on any other. */
  readonly isUnexamined = ({ node }: Pick<PageElement, 'node'>): boolean => this.change?.elements.has(node) ?? true;

  /** Runs the rules that need not wait for a probe or a provider. */
  judgeAtRest(): Judgement {
    const { hasProbes } = this.request;
    if (hasProbes) current.probing?.equip(this.page);
    return this.judge(this.rules.filter((rule) => rule.asks.length === 0 && !(hasProbes && probeOf(rule))));
  }

  judge(rules: readonly Rule[]): Judgement {
    const { part, change } = this;
    const isObserved: Inclusion = (rule, { node }) => change?.observed.has(node) === true && judgesOperation(rule);
    const includes: Inclusion = (rule, element) =>
      (this.isUnexamined(element) || isObserved(rule, element)) && (!part || this.reportsOn(element));
    const { placed, untested, failures } = finish(runRules(rules, this.page, part || change ? includes : undefined));
    return {
      placed: placed.map(({ element, finding, cases }) => ({
        order: orderOf(element),
        finding,
        number: this.cases.push(cases) - 1,
        isMasked: cases[0]?.verdict.isMasked,
        whereabouts: this.request.wantsPlaces ? whereaboutsOf(element, change) : undefined,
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
  /** What was reported on in the first state: the document, or a part of it. */
  examinedPart?: Node;
  /** What the next audit of a change is to look at. */
  change?: Change;
  /** The dialog that the document loaded with has been set aside. */
  isBehindDialog?: boolean;
  /** What watches the document until it is audited. */
  activity?: Activity;
} = {};
