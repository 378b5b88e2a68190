import type { Untested } from '../audit/finding.js';
import { NEEDS_ALL_PROBES } from '../audit/run-rules.js';
import type { PageClock } from '../browser/page-clock.js';
import type { PageDocument } from '../browser/page-document.js';
import { asClause, causeOf } from '../browser/page-error.js';
import { TIMED_OUT } from '../browser/time-limit.js';
import type { Probe } from '../page/evidence.js';
import type { Rule } from '../rules/rule.js';
import { isServedBy, type ProbeEntry } from './catalogue.js';
import { ProbedDocument, worldOf } from './probed-document.js';
import type { Stage } from './stage.js';

/** The time that a probe gets to stop by itself once its budget is spent, and that the page gets to be restored. */
const GRACE = 0.06;
const WOULD_CLOSE = 'Its probe would close the pop-up that has focus. Check the page with that closed too.';
const BY_HAND = 'Check that part by hand.';
const MORE_TIME = 'Allow more time with --timeout.';

/** The rules that only `--probes all` can complete, by what a page must have for that to matter. */
const rulesByUntried = {
  custom: ['custom-button-keys', 'keyboard-operable'],
  openers: ['modal-holds-focus', 'modal-closes-on-escape'],
  fields: ['input-keeps-context'],
  keys: ['character-shortcuts'],
};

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
  private readonly stage: Stage;
  private readonly rules: readonly Rule[];
  private readonly mayOperate: boolean;
  private readonly clock: PageClock;
  private readonly timeout: number;
  private readonly deadline: number;
  /** Why no more probes can run. */
  private obstacle: string | undefined;
  /** The top document comes first. */
  private documents: PageDocument[] = [];
  private pointer = { x: -1, y: -1 };
  private mustKeepPopUp = false;

  constructor(stage: Stage, rules: readonly Rule[], mayOperate: boolean, clock: PageClock) {
    this.stage = stage;
    this.rules = rules;
    this.mayOperate = mayOperate;
    this.clock = clock;
    this.timeout = clock.total;
    this.deadline = clock.deadline - clock.total * GRACE * 3;
  }

  async prepare(document: PageDocument, probes: readonly ProbeEntry[], deadline: number): Promise<void> {
    const budget = (probes.find(({ name }) => name === 'motion')?.budget ?? 0) * this.timeout;
    const timeLeft = Math.min(budget, (deadline - performance.now()) * 0.6);
    const isComplete = await worldOf(document).call(
      'prepareEvidence',
      probes.map(({ name }) => name),
      timeLeft,
    );
    if (!isComplete)
      this.leaveUntested(document, 'motion', `The motion probe could not watch for long enough. ${MORE_TIME}`);
  }

  get canGoOn(): boolean {
    return this.obstacle === undefined;
  }

  /** A page that `isInUse` is someone else's, and what is open in it must stay open. */
  async begin(top: PageDocument, isInUse: boolean): Promise<void> {
    this.documents = top.all;
    this.pointer = await worldOf(top).call('pointerPlace');
    await Promise.allSettled(this.documents.map((document) => worldOf(document).call('rememberState')));
    this.mustKeepPopUp = isInUse && (await worldOf(top).call('hasFocusInPopUp'));
  }

  async runEach(probes: readonly ProbeEntry[]): Promise<void> {
    const { documents } = this;
    for (const probe of probes) {
      if (this.mustKeepPopUp && probe.closesPopUps) {
        this.leaveUntested(documents[0] as PageDocument, probe.name, WOULD_CLOSE);
        continue;
      }
      await this.run(probe, probe.isPassive ? documents : documents.filter(isSeen));
      if (probe.name === 'listeners' && !this.mayOperate) await this.listUntried(documents.filter(isSeen));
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

  private async run(probe: ProbeEntry, documents: PageDocument[]): Promise<void> {
    const { name, budget, inDocument, inPage } = probe;
    const deadline = Math.min(performance.now() + budget * this.timeout, this.deadline);
    const hasWork = inDocument ?? inPage;
    if (this.obstacle || (hasWork && deadline <= performance.now())) {
      const reason = `The ${name} probe did not run, as ${this.obstacle ?? `no time was left. ${MORE_TIME.slice(0, -1)}`}.`;
      this.leaveUntested(documents[0] as PageDocument, name, reason);
      return;
    }

    const stopper = new AbortController();
    const all = documents.map(
      (document) => new ProbedDocument(document, this.stage, deadline, this.mayOperate, stopper.signal),
    );
    const attempt = async (probed: ProbedDocument, work: () => Promise<unknown> | undefined): Promise<void> => {
      try {
        const limit = probed.timeLeft + this.timeout * GRACE;
        if ((await this.clock.within(limit, Promise.resolve(work()))) === TIMED_OUT) {
          stopper.abort(new Error('Its time had run out.'));
          probed.unreached.push('its end');
        }
      } catch (error) {
        this.leaveUntested(probed.document, name, `The ${name} probe stopped: ${asClause(causeOf(error))}.`);
      }
    };
    const ruleIds = this.rules.filter((rule) => isServedBy(rule, name)).map(({ id }) => id);
    if (inPage) await attempt(all[0] as ProbedDocument, () => inPage(all, ruleIds));
    for (const probed of inDocument ? all : []) await attempt(probed, () => inDocument?.(probed));

    await this.inTime(async () => {
      if (await this.stage.restoreSize()) await worldOf(documents[0] as PageDocument).call('settleAfterResize');
      if (!probe.isPassive) await restore(documents);
      await Promise.all(all.map((probed) => this.judge(probed, name, ruleIds)));
    });
    if (this.obstacle)
      this.leaveUntested(documents[0] as PageDocument, name, `The ${name} probe stopped, as ${this.obstacle}.`);
  }

  private async judge(probed: ProbedDocument, name: Probe, ruleIds: string[]): Promise<void> {
    const { document, world, unreached, timeLeft } = probed;
    try {
      document.add(await world.call('judgeEvidence', name, ruleIds), ruleIds);
    } catch (error) {
      if (!document.frame) throw error;
      this.leaveUntested(document, name, `The ${name} probe stopped: ${asClause(causeOf(error))}.`);
    }
    if (unreached.length === 0) return;
    const reason = `The ${name} probe did not reach ${[...new Set(unreached)].join(', or ')}.`;
    this.leaveUntested(document, name, `${reason} ${timeLeft > 0 ? BY_HAND : MORE_TIME}`);
  }

  /** Work that must be done even when a budget is spent. A page that does not allow it is probed no further. */
  private async inTime(work: () => Promise<void>): Promise<void> {
    const limit = Math.max(this.deadline - performance.now(), 0) + this.timeout * GRACE;
    try {
      if ((await this.clock.within(limit, work())) === TIMED_OUT) this.obstacle = 'the page did not respond';
    } catch (error) {
      this.obstacle = `the page went away (${asClause(causeOf(error))})`;
    }
  }

  private async listUntried(documents: PageDocument[]): Promise<void> {
    if (this.obstacle) return;
    await this.inTime(async () => {
      for (const document of documents) {
        const found = await worldOf(document)
          .call('surveyUntried')
          .catch(() => undefined);
        const ids = Object.entries(rulesByUntried).flatMap(([kind, each]) =>
          found?.[kind as keyof typeof found] ? each : [],
        );
        const rules = this.rules.filter(({ id }) => ids.includes(id));
        document.add({
          placed: [],
          untested: rules.map(({ id }): Untested => ({ rule: id, reason: NEEDS_ALL_PROBES })),
        });
      }
    });
  }

  private leaveUntested(document: PageDocument, probe: Probe, reason: string): void {
    const where = document.frame ? ` (In the frame ${document.frame.selector}.)` : '';
    const rules = this.rules.filter((rule) => isServedBy(rule, probe));
    document.cutShort(
      rules.map(({ id }) => id),
      reason + where,
    );
  }
}
