import { askMainWorld } from '../../browser/in-page/bridge.js';
import { current, type Judgement } from '../../browser/in-page/document-audit.js';
import { audit } from '../../browser/in-page/session.js';
import type { Probe } from '../../page/evidence.js';
import type { Page } from '../../page/page.js';
import { clearAllOverrides } from '../shared/in-page/overrides.js';
import { RestingPlace } from '../shared/in-page/restoring.js';
import { finishAnimations } from '../shared/in-page/waiting.js';
import { pageHalves } from './halves.js';
import type { PageHalf } from './page-half.js';

/** The probes' work on one state of this document. */
class Probing {
  readonly halves = new Map<Probe, PageHalf>();
  /** For a state that a control has opened: the work on the state that it was opened from. */
  readonly outer: Probing | undefined;
  restingPlace: RestingPlace | undefined;

  constructor(names: Iterable<Probe>, earlier: Probing | undefined, outer?: Probing) {
    this.outer = outer;
    for (const name of names) {
      const Half = pageHalves[name] as new (earlier: PageHalf | undefined) => PageHalf;
      this.halves.set(name, new Half(earlier?.halves.get(name)));
    }
  }

  equip(page: Page): void {
    for (const half of this.halves.values()) half.equip?.(page);
  }
}

const probing = (): Probing => current.probing as Probing;

/** To be called before a state is audited. Gives the probes that had too little time to prepare. */
export async function beginProbing(probes: { name: Probe; timeLeft: number }[]): Promise<Probe[]> {
  const begun = new Probing(
    probes.map(({ name }) => name),
    probing(),
  );
  current.probing = begun;
  const cutShort: Probe[] = [];
  for (const { name, timeLeft } of probes) {
    if ((await begun.halves.get(name)?.prepare?.(timeLeft)) === false) cutShort.push(name);
  }
  // How far a carousel has turned by the time of each probe would depend on the machine's speed.
  askMainWorld(document, 'stopSlowRepeats');
  return cutShort;
}

/** Calls a method of a probe's page half, or of a part of that. */
export function callProbe(name: Probe, path: string[], ...values: unknown[]): unknown {
  let owner: unknown;
  let member: unknown = probing().halves.get(name);
  for (const step of path) {
    owner = member;
    member = (owner as Record<string, unknown>)[step];
  }
  return Reflect.apply(member as () => unknown, owner, values);
}

/** Runs rules on what a probe has seen. Those that ask a provider are run once all the probes are done. */
export function judgeEvidence(probe: Probe, ruleIds: string[]): Judgement {
  const { page, rules } = audit();
  page.evidence.probes.add(probe);
  return audit().judge(rules.filter(({ id, asks }) => ruleIds.includes(id) && asks.length === 0));
}

/** Makes the state that a control has opened the one that all calls are about, and audits it with these rules. */
export function enterOpenedState(ruleIds: string[]): Judgement {
  const outer = probing();
  current.audit = audit().ofOpenedState(ruleIds);
  current.probing = new Probing(outer.halves.keys(), outer, outer);
  return audit().judgeAtRest();
}

export function leaveOpenedState(): void {
  const { outer } = audit();
  if (!outer) return;
  clearAllOverrides();
  current.audit = outer;
  current.probing = probing().outer;
}

export function rememberState(): void {
  probing().restingPlace = new RestingPlace();
}

export function restoreState(): void {
  // A probe that ran out of time may have stopped in an opened state.
  leaveOpenedState();
  const { restingPlace } = probing();
  restingPlace?.restoreFocus();
  restingPlace?.restoreScroll();
  clearAllOverrides();
  finishAnimations();
}
