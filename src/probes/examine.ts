import type { Page } from 'playwright-core';
import { topicsOf } from '../audit/consult.js';
import type { Finding } from '../audit/finding.js';
import { withGaps } from '../audit/gaps.js';
import { concluded, type OpenFinding } from '../audit/ignoring.js';
import { selectRules } from '../audit/selection.js';
import { untestedFor } from '../audit/untested.js';
import type { Preparation } from '../browser/audit-frames.js';
import { consultProviders } from '../browser/consult-providers.js';
import type { AuditRequest } from '../browser/in-page/document-audit.js';
import { kindsIn, PageDocument, type PageResult } from '../browser/page-document.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import type { Providers, Topic } from '../page/inquiries.js';
import { isServedBy, judgesAny, probeOf, type Rule } from '../rules/rule.js';
import { withRulesOff } from '../storybook/selection.js';
import type { ProbeLevel } from './levels.js';
import { judgeByListeners } from './listeners/unnoticed.js';
import { ProbeRun } from './probe-run.js';
import { worldOf } from './probed-document.js';
import { copyForeignSheets } from './shared/foreign-sheets.js';
import type { State } from './state.js';
import { findingsBehindDialog, loadLazyContent, setDialogsAside } from './whole-page.js';

export interface ExamineRequest
  extends Pick<
    AuditRequest,
    'selection' | 'findsEveryBarrier' | 'describesContent' | 'wantsLinks' | 'wantsPlaces' | 'isOfChange'
  > {
  probes: ProbeLevel;
  /** Has the rules judged that need the page’s listeners alone, even where no probe may run. */
  readsListeners?: boolean;
  /** Examines the page behind the dialog that it has loaded with. It takes a state that has a `load`. */
  isBehindDialog?: boolean;
  providersOf(document: PageDocument, page: Page): Providers;
  /** Is told when the page is only being watched, which takes time and no work. The promise ends with the watch. */
  onWait?(wait: Promise<unknown>): void;
}

const TAB_FREED = 'Behind a dialog that a script runs, the Tab key is kept free, so no trap can show.';

/** What a probe set off may send a request a moment later. */
const AFTERMATH = 1000;
/** In milliseconds. A page with nothing to watch is prepared at once, and the shortest watch takes a second. */
const QUICK_PREPARATION = 400;

/** The kinds of content that a page has, and those that no rule has seen. */
async function contentOf(top: PageDocument): Promise<Pick<PageResult, 'subjects' | 'unexamined' | 'hidden'>> {
  const subjects = [...new Set(top.all.flatMap((document) => document.subjects))];
  const describing = Promise.all(top.all.map((document) => worldOf(document).call('describeUnexamined')));
  const described = await top.world.clock.within(top.world.clock.timeLeft / 2, describing).catch(() => TIMED_OUT);
  if (!Array.isArray(described)) return { subjects, unexamined: subjects };
  const hidden = described.flat();
  return hidden.length > 0 ? { subjects, unexamined: kindsIn(hidden), hidden } : { subjects };
}

/**
 * The examination of one state, in steps: `audit`, `probeKeepingLayout`, `probeChangingLayout`, `conclude`. A caller may
 * look at the page between them. Once it has had its `end`, the page can be examined again.
 */
export class Examination {
  readonly top: PageDocument;
  private readonly state: State;
  private readonly request: ExamineRequest;
  private readonly topics: Topic[];
  private readonly selected: readonly Rule[];
  /** Those whose questions all have a provider. */
  private readonly rules: readonly Rule[];
  private readonly run: ProbeRun;
  private dialog: { asksForConsent: boolean } | undefined;

  constructor(state: State, request: ExamineRequest) {
    const { stage, world } = state;
    this.state = state;
    this.request = request;
    this.top = new PageDocument(world);
    this.topics = topicsOf(request.providersOf(this.top, stage.page));
    this.selected = selectRules(request.selection);
    this.rules = this.selected.filter(({ asks }) => asks.every((topic) => this.topics.includes(topic)));
    this.run = new ProbeRun(stage, this.rules, request.probes, world.clock, request.isOfChange ?? false);
  }

  /** Whether `probeChangingLayout` has work to do, after which the page may no longer look as it does now. */
  get willChangeLayout(): boolean {
    return this.run.canGoOn && this.run.probes.some(({ changesLayout }) => changesLayout);
  }

  /** The findings so far that the probes which change the layout will not replace. */
  get settledFindings(): Finding[] {
    const later = this.run.probes.filter(({ changesLayout }) => changesLayout);
    const unsettled = this.rules.filter((rule) => later.some(({ name }) => isServedBy(rule, name))).map(({ id }) => id);
    const placed = this.top.all.flatMap((document) => document.placed);
    const findings = placed.filter(({ isMasked }) => !isMasked).map(({ finding }) => finding as OpenFinding);
    return findings.filter(({ rule, ignoredFor }) => !ignoredFor && !unsettled.includes(rule));
  }

  /** Brings out the content, reads each document, and runs the rules that need no probe and no provider. */
  async audit(): Promise<void> {
    const { top, hasProbes, topics } = this;
    const { world, frames, part, story } = this.state;
    const { probes, isBehindDialog, providersOf, readsListeners, onWait, ...wishes } = this.request;
    if (!wishes.isOfChange) await this.bringOutContent();
    const ofStory = story && { isStory: true, selection: withRulesOff(wishes.selection, story.rulesOff) };
    // What a control in the part opens may lie anywhere in the page.
    const request = { ...wishes, ...ofStory, part: wishes.isOfChange ? undefined : part, hasProbes, topics };
    const prepare: Preparation = (document, deadline) => this.prepare(document, deadline);
    await frames.audit(top, request, world.clock.deadline, hasProbes ? prepare : undefined);
    if (readsListeners && !hasProbes) for (const document of top.all) await judgeByListeners(document, this.rules);
    // A dialog may come up while the page is watched for motion.
    if (hasProbes && !isBehindDialog && !wishes.isOfChange) this.dialog ??= await world.call('findBlockingDialog');
  }

  async probeKeepingLayout(): Promise<void> {
    await this.consult(false);
    if (!this.hasProbes) return;
    await this.run.begin(this.top, !this.state.load);
    await this.run.runEach(this.run.probes.filter(({ changesLayout }) => !changesLayout));
  }

  /** Puts focus and scrolling back, for a caller that has moved them between the probes. */
  restore(): Promise<void> {
    return this.run.restore();
  }

  async probeChangingLayout(): Promise<void> {
    const { top, state } = this;
    if (this.hasProbes) {
      await this.run.runEach(this.run.probes.filter(({ changesLayout }) => changesLayout));
      await this.run.finish();
    }
    await this.consult(true);
    top.gaps.push(...(await this.state.guard.gaps(state.world.clock)));
  }

  /** It is called once, as it gives the findings in frames their selectors from the top document. */
  async conclude(): Promise<PageResult> {
    const { top, dialog } = this;
    const findingsBehind = dialog && this.state.load ? await findingsBehindDialog(top) : [];
    const unopened = top.all.reduce((sum, document) => sum + document.unopened, 0);
    return {
      ...concluded(top.conclude()),
      ...(unopened > 0 && { unopened }),
      ...withGaps(top.all.flatMap(({ gaps }) => gaps)),
      ...(this.request.describesContent && (await contentOf(top))),
      ...(top.links && { links: top.links }),
      ...(dialog && { dialog: { ...dialog, findingsBehind } }),
    };
  }

  /** Lets what the probes have set off come to its end, under the guard, and lets the page's animations go on. */
  async end(): Promise<void> {
    const endAudit = async (document: PageDocument): Promise<void> => {
      if (this.hasProbes) await worldOf(document).call('waitForScripts', AFTERMATH);
      await document.world.call('endAudit');
    };
    await Promise.allSettled(this.top.all.map(endAudit));
  }

  private get hasProbes(): boolean {
    return this.run.probes.length > 0;
  }

  private async bringOutContent(): Promise<void> {
    const { top } = this;
    const { world, guard, load } = this.state;
    const { isBehindDialog } = this.request;
    if (!isBehindDialog) this.dialog = await world.call('findBlockingDialog');
    if (load && isBehindDialog && (await setDialogsAside(top, guard, load))) {
      const trapRules = this.rules.filter((rule) => judgesAny(rule, 'trap'));
      top.add({ placed: [], untested: trapRules.map(({ id }) => untestedFor(id, 'behind-dialog', TAB_FREED)) });
    }
    if (load && !this.dialog) await loadLazyContent(top, guard, load, this.hasProbes);
  }

  private async prepare(document: PageDocument, deadline: number): Promise<void> {
    const { clock } = this.state.world;
    await this.state.guard.raise(document);
    await clock.within(clock.timeLeft / 10, copyForeignSheets(document));
    const preparing = this.run.prepare(document, deadline);
    if ((await within(QUICK_PREPARATION, preparing)) !== TIMED_OUT) return;
    if (!document.frame) this.request.onWait?.(preparing);
    await preparing;
  }

  /** A rule that needs no probe is judged before any has disturbed the page. */
  private async consult(isAfterProbes: boolean): Promise<void> {
    const { world, stage } = this.state;
    const asking = this.selected.filter((rule) => rule.asks.length > 0 && Boolean(probeOf(rule)) === isAfterProbes);
    const share = isAfterProbes ? 0.8 : 0.3;
    const end = performance.now() + world.clock.timeLeft * share;
    await Promise.all(
      this.top.all.map((document) =>
        consultProviders(document, asking, this.request.providersOf(document, stage.page), end),
      ),
    );
  }
}
