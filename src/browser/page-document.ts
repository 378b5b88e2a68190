import type { AuditResult, Finding, Incomplete, Untested } from '../audit/finding.js';
import { seenFromOutside, skippedFrame, withoutRepeats } from '../audit/frame-findings.js';
import { gap } from '../audit/gaps.js';
import { type UntestedCode, untestedFor } from '../audit/untested.js';
import { messageIn } from '../messages/fields.js';
import { type Message, sentences } from '../messages/message.js';
import type { Links } from '../page/links.js';
import type { FrameContent } from '../page/page.js';
import type { Subject } from '../standards/subjects.js';
import type { Judgement } from './in-page/document-audit.js';
import type { FrameEntry } from './in-page/driver.js';
import type { World } from './world.js';

export interface Frame extends FrameEntry {
  parent: PageDocument;
  /** Its number among the frames of its parent. */
  index: number;
}

export interface HiddenContent {
  place: string;
  /** Text is content of no kind. */
  kinds: Subject[];
}

export const kindsIn = (hidden: readonly HiddenContent[]): Subject[] | undefined =>
  hidden.length > 0 ? [...new Set(hidden.flatMap(({ kinds }) => kinds))] : undefined;

export interface PageResult extends AuditResult {
  /** For conformance: the kinds of content in the page and its frames. */
  subjects?: Subject[];
  /** For conformance: set if some content is closed or hidden, to the kinds of it. */
  unexamined?: Subject[];
  /** What that is made of. A later state may show some of it. */
  hidden?: HiddenContent[];
  unopened?: number;
  links?: Links;
  /** Set if a dialog keeps the rest of the page out of use. */
  dialog?: { asksForConsent: boolean; findingsBehind: Finding[] };
}

/** One document of a page, with the findings so far and the documents in its frames. */
export class PageDocument {
  readonly world: World;
  /** Not set for the top document. */
  readonly frame: Frame | undefined;
  readonly children: PageDocument[] = [];
  /** What was not seen of this document. */
  readonly gaps: Incomplete[] = [];
  content: FrameContent | undefined;
  subjects: Subject[] = [];
  links: Links | undefined;
  /** The number of controls that may open something, and that the probes may not operate. */
  unopened = 0;
  placed: Judgement['placed'] = [];
  private untested: Untested[] = [];

  constructor(world: World, frame?: Frame) {
    this.world = world;
    this.frame = frame;
  }

  /** This document and all inside it. */
  get all(): PageDocument[] {
    return [this, ...this.children.flatMap((child) => child.all)];
  }

  /** `replacing` names the rules that have been judged again. */
  add({ placed, untested, failures = [] }: Judgement, replacing: readonly string[] = []): void {
    this.placed = this.placed.filter(({ finding }) => !replacing.includes(finding.rule)).concat(placed);
    this.untested = this.untested.concat(untested);
    for (const failure of failures) this.gaps.push(gap('cut-short', failure));
  }

  /** For rules that can be judged after all. */
  forgetUntested(ruleIds: readonly string[]): void {
    this.untested = this.untested.filter(({ rule }) => !ruleIds.includes(rule));
  }

  /** For rules that were meant to run, and did not get to their end. */
  cutShort(ruleIds: readonly string[], code: UntestedCode, reason: Message): void {
    this.untested = this.untested.concat(ruleIds.map((rule) => untestedFor(rule, code, reason)));
    if (ruleIds.length > 0) this.gaps.push(gap('cut-short', reason));
  }

  skip(frame: FrameEntry, cause: string): void {
    const skipped = skippedFrame(frame, cause);
    this.untested.push(skipped);
    this.gaps.push(gap('frame-unchecked', sentences(messageIn(skipped, 'reason'), 'Check its own address too.')));
  }

  /**
   * Findings come in the order of the flat tree, with those of a frame at the frame's place. It is called once, as it
   * gives those their selectors from the top document.
   */
  conclude(): AuditResult {
    let placed: { order: number; finding: Finding }[] = this.placed.filter(({ isMasked }) => !isMasked);
    let { untested } = this;
    for (const child of this.children) {
      const frame = child.frame as Frame;
      const { findings, untested: inFrame } = child.conclude();
      for (const finding of findings) Object.assign(finding, seenFromOutside(finding, frame));
      placed = placed.concat(findings.map((finding) => ({ order: frame.order, finding })));
      untested = untested.concat(inFrame);
    }
    return {
      findings: placed.toSorted((first, second) => first.order - second.order).map(({ finding }) => finding),
      untested: withoutRepeats(untested),
    };
  }
}
