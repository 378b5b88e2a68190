import type { NoFix } from '../../audit/no-fix.js';
import { englishOf, type Message, msg } from '../../messages/message.js';
import { groupsByKey } from '../../page/groups.js';
import { sourceAdapters } from '../../source/adapters/index.js';
import type { SourceFile } from '../../source/source-file.js';
import type { SourceFiles } from '../../source/source-files.js';
import { editKeyOf, editsOf, type PageCase, type Plan } from '../plan/plan.js';
import { type Experiment, findCulprits } from './culprits.js';
import {
  appearancesOf,
  LESS_RENDERED,
  type PageLoad,
  type Regression,
  regressionsOf,
  statusOf,
} from './regressions.js';
import { variationsOf } from './side-effects.js';
import type { Preview, Verifier, WitnessOf } from './verifiers/verifier.js';

export interface LoadRequest {
  files: SourceFiles;
  preview: Preview;
  /** Runs only these rules, and finds no more than which element is which. */
  rules?: string[];
  /** Reaches only these further states, by their ids. */
  states?: string[];
}

type Narrowing = Pick<LoadRequest, 'rules' | 'states'>;

/** The pages of a run, each known by its index. */
export interface TrialPages<Result extends PageLoad> {
  verifierOf(page: number): Verifier;
  load(page: number, request: LoadRequest): Promise<Result>;
  /** Does a job for each page, several at a time. */
  forEach(pages: readonly number[], job: (page: number) => Promise<void>): Promise<void>;
  nameOf(page: number): string;
  /** Called after the last trial, with the edits that are kept. */
  finish(files: SourceFiles, witnessOf: WitnessOf): Promise<void>;
}

/** What lasts from one trial to the next. */
export interface TrialHistory {
  /** The pages on which a plan has done harm. They are tried first. */
  harmedPages: Set<number>;
  /** The ids of the regressions that come and go by themselves, each after its page's index. */
  unsteady: Set<string>;
  /** By the key of each edit that has been tried, a page with a finding that it is for. */
  witnesses: Map<string, number>;
}

export const witnessesIn =
  ({ witnesses }: TrialHistory): WitnessOf =>
  (edit) =>
    witnesses.get(editKeyOf(edit)) ?? 0;

/** What further loads of a page have shown about its regressions. */
interface Attribution {
  experiment: Experiment;
  caused: Regression[];
  /** The ids of the regressions that the page has with no plan in place. */
  unfixed: Set<string>;
}

/** Up to this many pages, all are tried at once. */
const FEW_PAGES = 6;

const isSameList = (one: readonly Plan[] | undefined, other: readonly Plan[]): boolean =>
  one?.length === other.length && one.every((plan, index) => plan === other[index]);

/** The rules and the states that it takes to see these regressions again. Nothing if it takes them all. */
function narrowingFor(regressions: readonly Regression[]): Narrowing | undefined {
  const rules = new Set<string>();
  for (const { rule, isSideEffect } of regressions) {
    if (isSideEffect) continue;
    if (!rule) return undefined;
    rules.add(rule);
    // Whether a state's contrast is reported depends on that at rest.
    if (rule.endsWith('-text-contrast')) rules.add('text-contrast');
  }
  return { rules: [...rules], states: regressions.flatMap(({ state }) => state ?? []) };
}

/** Tries a batch of plans together, and drops plans until the rest all work and none does harm. */
export class Trial<Result extends PageLoad> {
  /** Why each dropped plan was. */
  readonly dropped = new Map<Plan, NoFix>();
  private readonly pages: TrialPages<Result>;
  private readonly history: TrialHistory;
  private readonly files: SourceFiles;
  private readonly before: readonly Result[];
  private readonly plans: readonly Plan[];
  /** The ids of the files that some page loads. */
  private readonly loaded: ReadonlySet<string>;
  /** The latest load of each page, and the plans that bore on it. */
  private readonly latest = new Map<number, { plans: readonly Plan[]; result: Result }>();
  private readonly variations = new Map<number, string[]>();
  private readonly failures = new Map<number, number>();

  /** `start` has the files without the plans, and each page as it is with those. */
  constructor(
    pages: TrialPages<Result>,
    history: TrialHistory,
    start: { files: SourceFiles; results: readonly Result[] },
    plans: readonly Plan[],
  ) {
    this.pages = pages;
    this.history = history;
    this.files = start.files;
    this.before = start.results;
    this.plans = plans;
    this.loaded = new Set(start.results.flatMap(({ trace }) => [...(trace?.files ?? [])]));
    for (const { edits, links, cases } of plans) {
      const { page } = cases[0] as PageCase;
      for (const key of [...edits, ...links].map(editKeyOf))
        if (!history.witnesses.has(key)) history.witnesses.set(key, page);
    }
  }

  get kept(): Plan[] {
    return this.plans.filter((plan) => !this.dropped.has(plan));
  }

  /** Gives each page as it is with the plans that are kept. */
  async run(): Promise<Result[]> {
    while (true) {
      const { kept } = this;
      const plansByPage = this.before.map((_, page) => this.plansFor(page, kept));
      const isCurrent = (page: number): boolean => isSameList(this.latest.get(page)?.plans, plansByPage[page] ?? []);
      const affected = [...plansByPage.keys()].filter((page) => plansByPage[page]?.length);
      const stale = affected.filter((page) => !isCurrent(page));
      if (stale.length === 0) {
        const results = [...this.before];
        for (const page of affected) results[page] = this.latest.get(page)?.result as Result;
        return results;
      }

      // A shared file that changes sends every page round again, so its plans are tried on a few pages first.
      const sample = affected.length > FEW_PAGES ? this.sampleOf(kept, plansByPage) : [];
      const staleSample = sample.filter((page) => !isCurrent(page));
      const batch = staleSample.length > 0 ? staleSample : stale;
      await this.loadBatch(batch, this.files.with(editsOf(kept)), plansByPage);
      if (this.kept.length < kept.length) continue;
      const harmed = await this.dropHarmful(batch);
      for (const plan of kept) {
        const seen = plan.cases.filter(({ page }) => isCurrent(page) && !harmed.has(page));
        if (seen.length === 0 || seen.some((each) => this.isMended(each)) || this.dropped.has(plan)) continue;
        this.dropped.set(plan, this.whyUnmended(seen[0] as PageCase));
      }
    }
  }

  isMended(each: PageCase): boolean {
    return this.statusOf(each) === 'gone';
  }

  whyUnmended(each: PageCase): NoFix {
    return this.statusOf(each) === 'unseen'
      ? { code: 'not-retested', message: 'the finding could not be tested again with it in place.' }
      : { code: 'not-mended', message: 'the finding was still there.' };
  }

  private statusOf({ page, traced }: PageCase): ReturnType<typeof statusOf> {
    const after = this.latest.get(page)?.result;
    return after ? statusOf(traced, this.before[page] as Result, after) : 'unseen';
  }

  /** A verifier may have to build the app, so it is asked once for all its pages. */
  private async loadBatch(batch: readonly number[], files: SourceFiles, plansByPage: readonly Plan[][]): Promise<void> {
    const { pages } = this;
    for (const [verifier, ownPages] of groupsByKey(batch, (page) => pages.verifierOf(page))) {
      const loadPages = async (preview: Preview): Promise<void> => {
        if (this.dropUnshown(preview)) return;
        await pages.forEach(ownPages, async (page) => {
          const result = await pages.load(page, { files, preview });
          this.latest.set(page, { plans: plansByPage[page] ?? [], result });
        });
      };
      const { length } = this.kept;
      await verifier.show(files, loadPages, witnessesIn(this.history));
      if (this.kept.length === length) continue;
      // These loads have not been judged, and the plans that they were for have changed.
      for (const page of batch) this.latest.delete(page);
      return;
    }
  }

  /** Drops the plans that the verifier could not put in place. True if there were any. */
  private dropUnshown({ unshown }: Preview): boolean {
    const { kept } = this;
    for (const plan of kept) {
      const reason = editsOf([plan])
        .map(({ file }) => unshown?.get(file.facts.id))
        .find(Boolean);
      if (reason) this.dropped.set(plan, { code: reason.code, message: msg`${reason.message}.` });
    }
    return this.kept.length < kept.length;
  }

  /** A template, a component or a source of styles is no file that a page loads, and may bear on any page. */
  private mayBearOnAnyPage(file: SourceFile): boolean {
    const { id, isNew } = file.facts;
    return (!isNew && !this.loaded.has(id)) || sourceAdapters.some((adapter) => adapter.mayRenderOnAnyPage?.(file));
  }

  private loadPage(page: number, files: SourceFiles, narrowing?: Narrowing): Promise<Result> {
    const load = (preview: Preview): Promise<Result> => this.pages.load(page, { files, preview, ...narrowing });
    return this.pages.verifierOf(page).show(files, load, witnessesIn(this.history));
  }

  /** Those that change a file of the page. A component's file counts as a file of each. */
  private plansFor(page: number, plans: readonly Plan[]): Plan[] {
    const { trace } = this.before[page] as Result;
    if (!trace) return [];
    const used = new Set(trace.files);
    const linking = plans.filter(({ links }) => links.some(({ file }) => used.has(file.facts.id)));
    for (const { edits } of linking)
      for (const { file } of edits) if (file.facts.id.endsWith('.css')) used.add(file.facts.id);
    return plans.filter(
      ({ edits, cases }) =>
        edits.some(({ file }) => used.has(file.facts.id) || this.mayBearOnAnyPage(file)) ||
        cases.some((each) => each.page === page),
    );
  }

  /** The pages that have come to harm before, and pages that between them hold a case of each plan that bears on several. */
  private sampleOf(plans: readonly Plan[], plansByPage: readonly Plan[][]): number[] {
    const reach = new Map<Plan, number>();
    for (const plan of plansByPage.flat()) reach.set(plan, (reach.get(plan) ?? 0) + 1);
    const sample = new Set([...this.history.harmedPages].filter((page) => plansByPage[page]?.length));
    const shared = plans
      .filter((plan) => (reach.get(plan) ?? 0) > 1)
      .sort((one, other) => one.cases.length - other.cases.length);
    for (const { cases } of shared)
      if (!cases.some(({ page }) => sample.has(page))) sample.add((cases[0] as PageCase).page);
    return [...sample];
  }

  /** Gives the pages that have come to harm. */
  private async dropHarmful(pages: readonly number[]): Promise<Set<number>> {
    const harmed = new Set<number>();
    const effects = new Set<string>();
    const suspects = new Map<number, Regression[]>();
    for (const page of pages) {
      const { result, plans = [] } = this.latest.get(page) ?? {};
      const regressions = this.regressionsOn(page, result as Result, plans);
      if (regressions.length > 0) harmed.add(page);
      const open = regressions.filter((regression) => !this.dropWriter(page, regression));
      // The same finding on another page most likely has the same cause. If not, it is still there next time.
      const unexplained = open.filter(({ effect }) => !effects.has(englishOf(effect)));
      for (const { effect } of regressions) effects.add(englishOf(effect));
      if (unexplained.length > 0) suspects.set(page, unexplained);
    }
    await this.pages.forEach([...suspects.keys()], (page) => this.investigate(page, suspects.get(page) ?? []));
    for (const page of harmed) {
      const { result, plans = [] } = this.latest.get(page) ?? {};
      // A load stands if all that seemed wrong with it comes and goes by itself.
      if (this.regressionsOn(page, result as Result, plans).length === 0) harmed.delete(page);
      else this.latest.delete(page);
    }
    return harmed;
  }

  /** A colour that a plan has written names that plan, with no need to search. */
  private dropWriter(page: number, { writers = [], effect }: Regression): boolean {
    const { plans = [] } = this.latest.get(page) ?? {};
    const writersOf = (key: string): Plan[] =>
      plans.filter(({ edits }) => edits.some((edit) => editKeyOf(edit) === key));
    const culprits = writers.map((edit) => writersOf(editKeyOf(edit))).find(({ length }) => length > 0) ?? [];
    for (const plan of culprits) if (!this.dropped.has(plan)) this.blame(plan, page, effect);
    return culprits.length > 0;
  }

  private blame(plan: Plan, page: number, effect: Message): void {
    this.dropped.set(plan, { code: 'harmful', message: msg`on ${this.pages.nameOf(page)} it would ${effect}` });
    this.history.harmedPages.add(page);
  }

  private regressionsOn(page: number, result: Result, plans: readonly Plan[]): Regression[] {
    return regressionsOf(this.before[page] as Result, result, plans).filter(
      ({ id }) => !this.history.unsteady.has(`${page} ${id}`),
    );
  }

  /** How a page's appearance differs between loads with no edit. It takes two, as one may match the first by chance. */
  private async variationsOn(page: number): Promise<string[]> {
    const known = this.variations.get(page);
    if (known) return known;
    const variations: string[] = [];
    for (let load = 0; load < 2; load++) {
      const [first, again] = [this.before[page] as Result, await this.loadPage(page, this.files, { rules: [] })];
      for (const { earlier, later } of appearancesOf(first, again)) variations.push(...variationsOf(earlier, later));
      if (again.trace && again.trace.madeByScripts !== first.trace?.madeByScripts) variations.push(LESS_RENDERED);
    }
    this.variations.set(page, variations);
    return variations;
  }

  /** Loads a page again, with its plans and without them, to tell which regressions they have caused. */
  private async attribute(
    page: number,
    regressions: readonly Regression[],
    narrowing?: Narrowing,
  ): Promise<Attribution> {
    const experiment: Experiment = async (plans) => {
      const result = await this.loadPage(page, this.files.with(editsOf(plans)), narrowing);
      return new Set(this.regressionsOn(page, result, plans).map(({ id }) => id));
    };
    const present = await experiment(this.latest.get(page)?.plans ?? []);
    const varying = regressions.some(({ isSideEffect }) => isSideEffect) ? await this.variationsOn(page) : [];
    const isOnlyAppearance = regressions.every(({ isSideEffect }) => isSideEffect);
    const unfixed = new Set([...varying, ...(isOnlyAppearance ? [] : await experiment([]))]);
    return { experiment, unfixed, caused: regressions.filter(({ id }) => present.has(id) && !unfixed.has(id)) };
  }

  private async investigate(page: number, regressions: readonly Regression[]): Promise<void> {
    const { unsteady } = this.history;
    const plans = this.latest.get(page)?.plans ?? [];
    const narrowing = narrowingFor(regressions);
    let attribution = await this.attribute(page, regressions, narrowing);
    const isUnexplained = attribution.caused.length === 0 && regressions.some(({ id }) => !attribution.unfixed.has(id));
    if (narrowing && isUnexplained) attribution = await this.attribute(page, regressions);
    const { experiment, caused, unfixed } = attribution;
    for (const { id } of regressions)
      if (unfixed.has(id) || (caused.length === 0 && id !== 'page')) unsteady.add(`${page} ${id}`);
    for (const [plan, { effect }] of await findCulprits(plans, caused, experiment)) this.blame(plan, page, effect);
    // A page that can no longer be checked, with or without the plans, can verify none of them.
    const failsByItself = regressions[0]?.id === 'page' && caused.length === 0;
    const failures = (this.failures.get(page) ?? 0) + (failsByItself ? 1 : 0);
    this.failures.set(page, failures);
    unsteady.delete(`${page} page`);
    const lost: NoFix = { code: 'page-lost', message: msg`${this.pages.nameOf(page)} could not be checked again.` };
    if (failures > 1) for (const plan of plans) this.dropped.set(plan, lost);
  }
}
