import { NEEDS_ALL_PROBES } from '../audit/run-rules.js';
import { untestedFor } from '../audit/untested.js';
import type { PageClock } from '../browser/page-clock.js';
import type { PageDocument } from '../browser/page-document.js';
import { asClause, causeOf } from '../browser/page-error.js';
import { TIMED_OUT } from '../browser/time-limit.js';
import { coded, MORE_TIME } from '../messages/coded.js';
import { distinct, type Message, msg, sentences } from '../messages/message.js';
import type { Probe } from '../page/evidence.js';
import { isServedBy, judgesAny, type Rule } from '../rules/rule.js';
import { probesFor, probesHeldBack } from './catalogue.js';
import type { ProbeDefinition } from './definition.js';
import type { ChangeFacts } from './in-page/probing.js';
import type { ProbeLevel } from './levels.js';
import { ProbedDocument, type Turn, worldOf } from './probed-document.js';
import type { Stage } from './stage.js';

/** The time that a probe gets to stop by itself once its budget is spent, and that the page gets to be restored. */
const GRACE = 0.06;
const WOULD_CLOSE = 'Its probe would close the pop-up that has focus. Check the page with that closed too.';
const BY_HAND = 'Check that part by hand.';
const NO_TIME_LEFT = sentences(
  'no time was left.',
  coded('more-time-clause', 'Allow more time with the option "timeout"'),
);

const isSeen = ({ frame }: PageDocument): boolean => !frame || (frame.embedding.isVisible && !frame.embedding.isInert);

/** The innermost document goes first, as focus that leaves a frame ends up in the page around it. */
async function restore(documents: readonly PageDocument[]): Promise<void> {
  for (const document of documents.toReversed()) {
    await worldOf(document)
      .call('restoreState')
      .catch(() => {});
  }
}

/** Runs the probes on one page, each within its budget. After each, the page is restored and the evidence is judged. */
export class ProbeRun {
  readonly probes: readonly ProbeDefinition[];
  private readonly heldBack: readonly ProbeDefinition[];
  private readonly stage: Stage;
  private readonly rules: readonly Rule[];
  private readonly mayOperate: boolean;
  private readonly isOfChange: boolean;
  private readonly clock: PageClock;
  private readonly timeout: number;
  private readonly deadline: number;
  /** Why no more probes can run. */
  private obstacle: Message | undefined;
  /** The top document comes first. */
  private documents: PageDocument[] = [];
  private readonly changes = new Map<PageDocument, ChangeFacts>();
  private pointer = { x: -1, y: -1 };
  private mustKeepPopUp = false;

  constructor(stage: Stage, rules: readonly Rule[], level: ProbeLevel, clock: PageClock, isOfChange: boolean) {
    this.isOfChange = isOfChange;
    this.probes = probesFor(rules, level, isOfChange);
    this.heldBack = probesHeldBack(rules, level);
    this.stage = stage;
    this.rules = rules;
    this.mayOperate = level === 'all';
    this.clock = clock;
    this.timeout = clock.total;
    this.deadline = clock.deadline - clock.total * GRACE * 3;
  }

  /** Makes the probes' page halves, before a document is audited. */
  async prepare(document: PageDocument, deadline: number): Promise<void> {
    const mostTime = (deadline - performance.now()) * 0.6;
    const halves = [...this.probes, ...this.heldBack].map(({ name, budget }) => ({
      name,
      timeLeft: Math.min(budget * this.timeout, mostTime),
    }));
    for (const name of await worldOf(document).call('beginProbing', halves, this.isOfChange)) {
      this.leaveUntested(document, name, msg`The ${name} probe could not watch for long enough. ${MORE_TIME}`);
    }
  }

  get canGoOn(): boolean {
    return this.obstacle === undefined;
  }

  /** A page that `isInUse` is someone else's, and what is open in it must stay open. */
  async begin(top: PageDocument, isInUse: boolean): Promise<void> {
    this.documents = top.all;
    this.pointer = await worldOf(top).call('pointerPlace');
    await Promise.allSettled(this.documents.map((document) => worldOf(document).call('rememberState')));
    this.mustKeepPopUp = isInUse && !this.isOfChange && (await worldOf(top).call('hasFocusInPopUp'));
    for (const document of this.isOfChange ? this.documents : []) {
      const change = await worldOf(document).call('describeChange');
      if (change) this.changes.set(document, change);
    }
  }

  async runEach(probes: readonly ProbeDefinition[]): Promise<void> {
    const { documents } = this;
    for (const probe of probes) {
      if (this.mustKeepPopUp && probe.closesPopUps) {
        this.leaveUntested(documents[0] as PageDocument, probe.name, WOULD_CLOSE);
        continue;
      }
      await this.run(probe, probe.isPassive ? documents : documents.filter(isSeen));
      // A survey comes as soon as what it needs is known, before the page is disturbed.
      for (const each of this.heldBack) if (each.needs?.at(-1) === probe.name) await this.survey(each);
    }
  }

  restore(): Promise<void> {
    return this.inTime(() => restore(this.documents));
  }

  async finish(): Promise<void> {
    const { documents, pointer } = this;
    if (this.obstacle) return;
    await this.inTime(async () => {
      await worldOf(documents[0] as PageDocument).call('resetTabStart');
      if (pointer.x >= 0) await this.stage.movePointer(pointer.x, pointer.y);
    });
  }

  private async run(probe: ProbeDefinition, documents: PageDocument[]): Promise<void> {
    const { name, budget, inDocument, inPage } = probe;
    const deadline = Math.min(performance.now() + budget * this.timeout, this.deadline);
    const hasWork = inDocument ?? inPage;
    if (this.obstacle || (hasWork && deadline <= performance.now())) {
      const reason = msg`The ${name} probe did not run, as ${this.obstacle ?? NO_TIME_LEFT}.`;
      this.leaveUntested(documents[0] as PageDocument, name, reason);
      return;
    }

    const stopper = new AbortController();
    const turn = this.turnUntil(deadline, stopper.signal);
    const all = documents.map((document) => new ProbedDocument(name, document, turn));
    const attempt = async (probed: ProbedDocument, work: () => Promise<unknown> | undefined): Promise<void> => {
      try {
        const limit = probed.timeLeft + this.timeout * GRACE;
        if ((await this.clock.within(limit, Promise.resolve(work()))) === TIMED_OUT) {
          stopper.abort(new Error('Its time had run out.'));
          probed.unreached.push('its end');
        }
      } catch (error) {
        this.leaveUntested(probed.document, name, msg`The ${name} probe stopped: ${asClause(causeOf(error))}.`);
      }
    };
    const changed = all.filter(({ change }) => !change?.isEmpty);
    if (inPage && changed.length > 0) await attempt(all[0] as ProbedDocument, () => inPage(all));
    for (const probed of inDocument ? changed : []) await attempt(probed, () => inDocument?.(probed));

    await this.inTime(async () => {
      if (await this.stage.restoreSize()) await worldOf(documents[0] as PageDocument).call('settleAfterResize');
      if (!probe.isPassive && changed.length > 0) await restore(documents);
      await Promise.all(all.map((probed) => this.judge(probed, name)));
    });
    if (this.obstacle)
      this.leaveUntested(documents[0] as PageDocument, name, msg`The ${name} probe stopped, as ${this.obstacle}.`);
  }

  private async judge(probed: ProbedDocument, name: Probe): Promise<void> {
    const { document, unreached, timeLeft } = probed;
    try {
      await this.judgeEvidence(document, name);
    } catch (error) {
      if (!document.frame) throw error;
      this.leaveUntested(document, name, msg`The ${name} probe stopped: ${asClause(causeOf(error))}.`);
    }
    if (unreached.length === 0) return;
    const parts = distinct(unreached).reduce((earlier, part) => msg`${earlier}, or ${part}`);
    const advice = timeLeft > 0 ? BY_HAND : MORE_TIME;
    this.leaveUntested(document, name, msg`The ${name} probe did not reach ${parts}. ${advice}`);
  }

  /** The rules that the probe serves are judged again, and their findings so far are replaced. */
  private async judgeEvidence(document: PageDocument, name: Probe): Promise<void> {
    const ruleIds = this.idsServedBy(name);
    document.add(await worldOf(document).call('judgeEvidence', name, ruleIds), ruleIds);
  }

  private turnUntil(deadline: number, stopped: AbortSignal): Turn {
    const { stage, rules, mayOperate, changes } = this;
    return { stage, rules, mayOperate, deadline, stopped, changes };
  }

  /** Work that must be done even when a budget is spent. A page that does not allow it is probed no further. */
  private async inTime(work: () => Promise<void>): Promise<void> {
    const limit = Math.max(this.deadline - performance.now(), 0) + this.timeout * GRACE;
    try {
      if ((await this.clock.within(limit, work())) === TIMED_OUT) this.obstacle = 'the page did not respond';
    } catch (error) {
      this.obstacle = msg`the page went away (${asClause(causeOf(error))})`;
    }
  }

  /** Lists as untested the rules for which a probe that may not run would have had something to observe. */
  private async survey(probe: ProbeDefinition): Promise<void> {
    if (this.obstacle) return;
    const turn = this.turnUntil(this.deadline, new AbortController().signal);
    await this.inTime(async () => {
      for (const document of this.documents.filter(isSeen)) {
        const kinds = (await probe.survey?.(new ProbedDocument(probe.name, document, turn)).catch(() => [])) ?? [];
        const rules = this.rules.filter((rule) => judgesAny(rule, ...kinds));
        document.add({
          placed: [],
          untested: rules.map(({ id }) => untestedFor(id, 'needs-operation', NEEDS_ALL_PROBES)),
        });
      }
    });
  }

  private idsServedBy(probe: Probe): string[] {
    return this.rules.filter((rule) => isServedBy(rule, probe)).map(({ id }) => id);
  }

  private leaveUntested(document: PageDocument, probe: Probe, reason: Message): void {
    const where = document.frame && msg`(In the frame ${document.frame.selector}.)`;
    document.cutShort(this.idsServedBy(probe), 'probe-incomplete', sentences(reason, where));
  }
}
