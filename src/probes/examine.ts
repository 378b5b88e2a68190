import type { Page } from 'playwright-core';
import { topicsOf } from '../audit/consult.js';
import type { Finding } from '../audit/finding.js';
import { withGaps } from '../audit/gaps.js';
import { concluded, type OpenFinding } from '../audit/ignoring.js';
import { type RuleSelection, selectRules } from '../audit/selection.js';
import { FrameAuditor } from '../browser/audit-frames.js';
import { consultProviders } from '../browser/consult-providers.js';
import { Guard } from '../browser/guard.js';
import type { AuditRequest } from '../browser/in-page/document-audit.js';
import { PageDocument, type PageResult } from '../browser/page-document.js';
import type { PageLoad } from '../browser/page-load.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import type { World } from '../browser/world.js';
import type { Providers } from '../page/inquiries.js';
import { probeOf } from '../rules/rule.js';
import { isServedBy, probesFor } from './catalogue.js';
import type { ProbeLevel } from './levels.js';
import { ProbeRun } from './probe-run.js';
import { worldOf } from './probed-document.js';
import { copyForeignSheets } from './shared/foreign-sheets.js';
import type { Stage } from './stage.js';
import { findingsBehindDialog, loadLazyContent, setDialogsAside } from './whole-page.js';

export interface ExamineOptions {
  selection: RuleSelection;
  part?: AuditRequest['part'];
  probes: ProbeLevel;
  providersOf(document: PageDocument, page: Page): Providers;
  isForConformance?: boolean;
  isForFixing?: boolean;
  wantsLinks?: boolean;
  /** Runs once the documents have been audited, before the probes disturb them. */
  beforeProbes?(top: PageDocument): Promise<void>;
  /** Finds the sources of the findings, while the page is still open. */
  trace?(top: PageDocument, page: Page, deadline: number): Promise<void>;
  /** Runs before the probes that change the layout, when findings have no source yet, and again when they are whole. */
  illustrate?(top: PageDocument, findings: Finding[], hasSources: boolean): Promise<void>;
  /** For a page that we have loaded ourselves, and may scroll to bring out its content. */
  load?: PageLoad;
  /** Checks the page behind the dialog that it loads with. It takes `load`. */
  isBehindDialog?: boolean;
  /** For a page that is thrown away afterwards: it stays guarded, and this is given the way to end that. */
  keepGuard?(lower: () => Promise<void>): void;
}

const TRAP_RULE = 'no-keyboard-trap';
const TAB_FREED = 'Behind a dialog that a script runs, the Tab key is kept free, so no trap can show.';

const CLEAN_UP_LIMIT = 2000;
/** What a probe set off may send a request a moment later. */
const AFTERMATH = 1000;

/** The kinds of content that a page has, and those that no rule has seen. */
async function contentOf(top: PageDocument): Promise<Pick<PageResult, 'subjects' | 'unexamined'>> {
  const subjects = [...new Set(top.all.flatMap((document) => document.subjects))];
  const describing = Promise.all(top.all.map((document) => worldOf(document).call('describeUnexamined')));
  const described = await top.world.clock.within(top.world.clock.timeLeft / 2, describing).catch(() => TIMED_OUT);
  if (!Array.isArray(described)) return { subjects, unexamined: subjects };
  const kinds = described.filter((each) => each !== undefined);
  return kinds.length > 0 ? { subjects, unexamined: [...new Set(kinds.flat())] } : { subjects };
}

/** Audits a page that has settled, with its frames, and runs the probes on it. */
export async function examine(stage: Stage, world: World, options: ExamineOptions): Promise<PageResult> {
  const { selection, load, keepGuard, providersOf, isForConformance, isForFixing, wantsLinks } = options;
  const { clock } = world;
  const { deadline } = clock;
  const top = new PageDocument(world);
  const topics = topicsOf(providersOf(top, stage.page));
  const selected = selectRules(selection);
  const rules = selected.filter(({ asks }) => asks.every((topic) => topics.includes(topic)));
  const probes = probesFor(rules, options.probes);
  const run = new ProbeRun(stage, rules, options.probes === 'all', clock);
  const guard = new Guard(stage.page, !keepGuard);

  /** A rule that needs no probe is judged before any has disturbed the page. */
  async function consult(isAfterProbes: boolean): Promise<void> {
    const asking = selected.filter((rule) => rule.asks.length > 0 && Boolean(probeOf(rule)) === isAfterProbes);
    const share = isAfterProbes ? 0.8 : 0.3;
    const end = performance.now() + (deadline - performance.now()) * share;
    await Promise.all(
      top.all.map((document) => consultProviders(document, asking, providersOf(document, stage.page), end)),
    );
  }

  async function prepare(document: PageDocument, ownDeadline: number): Promise<void> {
    await guard.raise(document);
    await clock.within(clock.timeLeft / 10, copyForeignSheets(document));
    await run.prepare(document, probes, ownDeadline);
  }

  async function illustrateEarly(): Promise<void> {
    // A later probe judges its rules again, and so replaces their findings.
    const later = probes.filter(({ changesLayout }) => changesLayout);
    const unsettled = rules.filter((rule) => later.some(({ name }) => isServedBy(rule, name))).map(({ id }) => id);
    const placed = top.all.flatMap((document) => document.placed);
    const findings = placed.filter(({ isMasked }) => !isMasked).map(({ finding }) => finding as OpenFinding);
    const settled = findings.filter(({ rule, ignoredFor }) => !ignoredFor && !unsettled.includes(rule));
    await options.illustrate?.(top, settled, false);
  }

  const frames = new FrameAuditor(stage.page, probes.length > 0 ? prepare : undefined);
  try {
    let dialog = options.isBehindDialog ? undefined : await world.call('findBlockingDialog');
    if (load && options.isBehindDialog && (await setDialogsAside(top, guard, load))) {
      top.add({
        placed: [],
        untested: rules.filter(({ id }) => id === TRAP_RULE).map(({ id }) => ({ rule: id, reason: TAB_FREED })),
      });
    }
    if (load && !dialog) await loadLazyContent(top, guard, load, probes.length > 0);
    await frames.audit(
      top,
      {
        selection,
        part: options.part,
        hasProbes: probes.length > 0,
        topics,
        isForConformance,
        isForFixing,
        wantsLinks,
      },
      deadline,
    );
    // A dialog may come up while the page is watched for motion.
    if (probes.length > 0 && !options.isBehindDialog) dialog ??= await world.call('findBlockingDialog');
    await options.beforeProbes?.(top);
    await consult(false);
    if (probes.length > 0) await run.runAll(top, probes, !keepGuard, options.illustrate && illustrateEarly);
    await consult(true);
    top.gaps.push(...(await guard.gaps(clock)));
    const findingsBehind = dialog && load ? await findingsBehindDialog(top) : [];
    await options.trace?.(top, stage.page, deadline);
    const result = concluded(top.conclude());
    await options.illustrate?.(top, result.findings, true);
    return {
      ...result,
      ...withGaps(top.all.flatMap(({ gaps }) => gaps)),
      ...(isForConformance && (await contentOf(top))),
      ...(top.links && { links: top.links }),
      ...(dialog && { dialog: { ...dialog, findingsBehind } }),
    };
  } finally {
    const lower = async (): Promise<void> => {
      await guard.lowerAtNetwork();
      frames.close();
    };
    if (keepGuard) keepGuard(lower);
    else {
      const release = async (document: PageDocument): Promise<void> => {
        if (probes.length > 0) await worldOf(document).call('waitForScripts', AFTERMATH);
        await document.world.call('endAudit');
      };
      await within(CLEAN_UP_LIMIT, Promise.allSettled(top.all.map(release)));
      await within(CLEAN_UP_LIMIT, Promise.all([guard.lowerInPage(), lower()]));
    }
  }
}
