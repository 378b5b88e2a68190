import { LiveAudit, type LiveResult, type Plan } from '../overlay/live-audit.js';
import { MARK_CLASS } from '../overlay/mark.js';
import { Overlay } from '../overlay/overlay.js';
import type { Sighting } from '../overlay/sighting.js';
import { inheritedFact, pageFact } from '../page/facts.js';
import type { Rule } from '../rules/rule.js';
import { type Fiber, fiberOf } from './fiber.js';
import type { AccessibilityCheckerProps } from './props.js';
import { bookmark, isWrapper } from './wrap-plan.js';

/** What a session needs of a mounted checker. */
export interface Member {
  readonly props: AccessibilityCheckerProps;
  readonly rules: readonly Rule[];
  report(sightings: Sighting[]): void;
}

const members = new Set<Member>();
const knownMembersOf = pageFact(() => new Map<Fiber, Member | null>());

/** The nearest checker above an element in React's tree, which leads through portals. */
const memberAround = inheritedFact<Member | null>((element, ofParent = null) => {
  const known = knownMembersOf(element.page);
  const passed: Fiber[] = [];
  let fiber: Fiber | null | undefined = fiberOf(element.node);
  if (!fiber) return ofParent;
  for (; fiber && !known.has(fiber) && !members.has(fiber.stateNode as Member); fiber = fiber.return)
    passed.push(fiber);
  const member = fiber ? (known.has(fiber) ? (known.get(fiber) ?? null) : (fiber.stateNode as Member)) : ofParent;
  for (const each of passed) known.set(each, member);
  return member;
});

function planFor(wanted: (rule: Rule) => boolean = () => true): Plan {
  const rulesByMember = new Map([...members].map((member) => [member, new Set(member.rules.filter(wanted))]));
  return {
    rules: [...new Set([...rulesByMember.values()].flatMap((rules) => [...rules]))],
    includes: (rule, element) => rulesByMember.get(memberAround(element) as Member)?.has(rule) ?? false,
  };
}

const ownedBy = (member: Member, sightings: readonly Sighting[]): Sighting[] =>
  sightings.filter(({ model }) => memberAround(model) === member);

/** All the checkers of a page share one audit and one overlay. Each element is the nearest checker's to report. */
class Session {
  readonly audit = new LiveAudit(planFor, (result) => this.report(result));
  private readonly overlay = new Overlay();
  private result: LiveResult = { sightings: [], untested: [] };

  /** What can be known at once, before styles and fonts have settled. */
  firstLook(member: Member): Sighting[] {
    return ownedBy(member, this.audit.now(planFor(({ needs }) => needs.length === 0)).sightings);
  }

  /** To be called before wrappers change the DOM. The function that it gives is for afterwards. */
  expectWrappers(): () => void {
    this.audit.watcher.flush();
    const { sightings } = this.result;
    const finders = sightings.map(({ element, clips }) => [
      bookmark(element),
      ...clips.map((clip) => bookmark(clip.element)),
    ]);
    return () => {
      this.audit.watcher.discard();
      for (const [index, sighting] of sightings.entries()) {
        for (const [at, holder] of [sighting, ...sighting.clips].entries())
          holder.element = finders[index]?.[at]?.() ?? holder.element;
      }
      if (sightings.length > 0) this.draw();
    };
  }

  draw(): void {
    const sightings = this.result.sightings.filter(({ model }) => memberAround(model)?.props.highlight !== 'none');
    this.overlay.show(
      { sightings, untested: this.result.untested },
      {
        hasPanel: sightings.some(({ model }) => memberAround(model)?.props.panel !== false),
        isWrapped: ({ parentElement }) => isWrapper(parentElement) && parentElement?.className === MARK_CLASS,
      },
    );
  }

  end(): void {
    this.audit.stop();
    this.overlay.remove();
  }

  private report(result: LiveResult): void {
    this.result = result;
    this.draw();
    for (const member of [...members]) member.report(ownedBy(member, result.sightings));
  }
}

export type { Session };

let session: Session | undefined;

export function join(member: Member): Session {
  members.add(member);
  session ??= new Session();
  session.audit.request();
  return session;
}

export function leave(member: Member): void {
  members.delete(member);
  if (members.size > 0) {
    session?.audit.request();
    return;
  }
  session?.end();
  session = undefined;
}
