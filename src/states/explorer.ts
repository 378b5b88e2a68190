import type { Observations } from '../page/evidence.js';
import type { OperatingLimits } from '../probes/request-policy.js';
import type { Size } from '../probes/stage.js';
import type { AppEffect } from './app.js';
import type { AppState, Origin } from './app-state.js';
import { Attempt } from './attempt.js';
import type { Arrival, Note } from './effect.js';
import type { Itinerary, PlannedTask } from './itinerary.js';
import { Journey, type PageSource } from './journey.js';
import { KnownStates } from './known-states.js';
import type { Move } from './move.js';
import { Omissions } from './omissions.js';
import type { ControlFacts, Task } from './task.js';
import { isAction, runTask } from './tasks/index.js';

export const PHONE: Size = { width: 375, height: 667 };
/** After so many tasks in a row have failed, the page is given up. */
const MOST_FAILURES = 3;

export interface ExplorerHost extends PageSource {
  /** Runs the pipeline on what `current.change` names. A state that is not `isNew` has only observations to be judged. */
  examine(state: AppState, isNew: boolean): Promise<void>;
  /** Whether an error is the page's own, so that the rest can still be tried. */
  isPageFault(error: unknown): boolean;
}

export interface ExploreOptions {
  /** The first is the page as it loads, which has been examined. */
  origins: Origin[];
  /** Without this, only the origins are examined. */
  mayOperate: boolean;
  /** Whether a route is a state. In a crawl it is a page of its own. */
  examinesRoutes: boolean;
  maxStates: number;
  depth: number;
  /** By `performance.now()`. */
  deadline: number;
  limits: OperatingLimits;
  isWanted(...kinds: (keyof Observations)[]): boolean;
  itinerary?: Itinerary;
}

interface Visit {
  state: AppState;
  tasks: PlannedTask[];
}

/** Reaches the states of a page, nearest first, and has each examined. */
export class Explorer {
  readonly known = new KnownStates();
  private readonly host: ExplorerHost;
  private readonly options: ExploreOptions;
  private readonly journey: Journey;
  private readonly omissions = new Omissions();
  private readonly record: Itinerary;
  private readonly queue: Visit[] = [];
  private readonly knownKeys = new Set<string>();
  /** What has been observed, and has yet to be judged in its state. */
  private readonly notes = new Map<AppState, Note[]>();
  private stateCount = 0;
  private failures = 0;

  constructor(host: ExplorerHost, options: ExploreOptions) {
    this.host = host;
    this.options = options;
    this.journey = new Journey(host, options.limits);
    this.record = { origins: options.origins, tasks: new Map(), states: new Set(), gaps: [] };
  }

  async run(): Promise<Itinerary> {
    const [first, ...others] = this.options.origins.map(
      (origin, index): AppState => ({ id: `${index}`, origin, moves: [], depth: 0 }),
    );
    try {
      // The first origin's tasks are done while it is loaded.
      await this.enter(first as AppState);
      await this.visitNext();
      for (const state of others) await this.enter(state);
      while (this.queue.length > 0) await this.visitNext();
      if (!this.host.canReload)
        await this.guarded(first as AppState, undefined, () => this.handBack(first as AppState));
    } finally {
      await this.journey.leave();
    }
    return {
      ...this.record,
      gaps: [...(this.options.itinerary?.gaps ?? []), ...this.journey.heldBack, ...this.omissions.gaps(this.options)],
    };
  }

  /** A page that is someone else's is left as near to how it was as undoing gets it. */
  private async handBack(first: AppState): Promise<void> {
    const { journey } = this;
    await journey.reach(first);
    await journey.inTime(() => journey.app.rest());
  }

  private get mustStop(): boolean {
    return this.omissions.hasHitLimit || this.failures >= MOST_FAILURES || performance.now() > this.options.deadline;
  }

  private async enter(state: AppState): Promise<void> {
    const { known, journey, options } = this;
    const isNamed = state.origin.name !== undefined;
    const isFirst = state.id === '0';
    if (!isFirst && !isNamed && this.mustStop) return this.omissions.noteStop([]);
    await this.guarded(state, undefined, async () => {
      const arrivals = await journey.load(state.origin);
      const tasks = options.mayOperate ? await this.plan(state, true) : [];
      this.queue.push({ state, tasks });
      const isNew = options.itinerary?.states.has(state.id) ?? (isNamed || known.hasNewShape(arrivals));
      if (isFirst || !isNew) return known.addExamined(arrivals);
      if (isNamed || this.takeRoom()) await this.examine(state, arrivals, []);
    });
  }

  private isFirstTime(key: string): boolean {
    const isKnown = this.knownKeys.has(key);
    this.knownKeys.add(key);
    return !isKnown;
  }

  /** Counts one more state. False if the limit is reached. */
  private takeRoom(): boolean {
    if (this.stateCount < this.options.maxStates) this.stateCount++;
    else this.omissions.hasHitLimit = true;
    return !this.omissions.hasHitLimit;
  }

  private async plan({ id }: AppState, isOfWhole: boolean): Promise<PlannedTask[]> {
    const { journey, options } = this;
    if (options.itinerary) return options.itinerary.tasks.get(id) ?? [];
    const tasks: PlannedTask[] = [];
    for (const task of await journey.inTime(() => journey.app.documents.plan(isOfWhole))) {
      if (this.isFirstTime(task.key)) tasks.push({ id: `${id}/${tasks.length}`, task });
    }
    return tasks;
  }

  /** Of the nearest states, one that starts from the load in hand goes first. */
  private takeNextVisit(): Visit | undefined {
    const { queue, journey } = this;
    const nearest = Math.min(...queue.map(({ state }) => state.depth));
    const visits = queue.filter(({ state }) => state.depth === nearest);
    const visit = visits.find(({ state }) => state.origin === journey.lastOrigin) ?? visits[0];
    if (visit) queue.splice(queue.indexOf(visit), 1);
    return visit;
  }

  private async visitNext(): Promise<void> {
    const { state, tasks = [] } = this.takeNextVisit() ?? {};
    if (!state) return;
    for (const [index, planned] of tasks.entries()) {
      if (this.mustStop) {
        this.omissions.noteStop(tasks.slice(index));
        break;
      }
      const { task } = planned;
      // The page is loaded anew after a form, and would be once more for what has been observed so far.
      if (task.kind === 'submit') await this.judgeNotes();
      // Nothing could bring back what an action takes from a page that is someone else's.
      if (!this.host.canReload && isAction(task)) this.omissions.noteUnoperated(task.target);
      else await this.guarded(state, task, () => this.attempt(state, planned));
    }
    await this.judgeNotes();
  }

  private async judgeNotes(): Promise<void> {
    for (const [noted, notes] of this.notes) {
      this.notes.delete(noted);
      await this.guarded(noted, undefined, () => this.judge(noted, notes));
    }
  }

  private async attempt(state: AppState, planned: PlannedTask): Promise<void> {
    const { omissions, record, notes } = this;
    const keepInRecord = (): void => {
      const kept = record.tasks.get(state.id) ?? [];
      if (!kept.includes(planned)) record.tasks.set(state.id, [...kept, planned]);
    };
    const attempt = new Attempt(state, this.journey, {
      omissions,
      isWanted: this.options.isWanted,
      isFirstTime: (key) => this.isFirstTime(key),
      arrive: async (moves, effect, control) => {
        const reached = stateAfter(state, `${planned.id}.${moves.length}`, moves, effect);
        const isNew = await this.arrive(reached, effect, control);
        if (isNew || effect.notes.length > 0) keepInRecord();
        return isNew;
      },
      note(where, note) {
        notes.set(where, [...(notes.get(where) ?? []), note]);
        keepInRecord();
      },
    });
    if (await attempt.goBack()) await runTask(planned.task, attempt);
    else omissions.noteUnreached(state);
  }

  /** True if the state is new, and within the bounds. */
  private async arrive(state: AppState, effect: AppEffect, control?: ControlFacts): Promise<boolean> {
    const { known, options } = this;
    const notes = effect.notes.filter(({ kind }) => options.isWanted(kind));
    const mayBeState = options.examinesRoutes || !effect.route;
    const isNew = options.itinerary?.states.has(state.id) ?? (mayBeState && known.isNew(effect, control));
    const isTooDeep = state.depth > options.depth;
    this.omissions.isTooDeep ||= isNew && isTooDeep;
    if (!isNew || isTooDeep || !this.takeRoom()) {
      if (notes.length > 0) await this.judgeHere(state, notes);
      return false;
    }
    this.queue.push({ state, tasks: await this.plan(state, false) });
    known.addState(effect, control);
    await this.examine(state, effect.arrivals, notes);
    return true;
  }

  private async examine(state: AppState, arrivals: readonly Arrival[], notes: Note[]): Promise<void> {
    const { journey, known } = this;
    await journey.inTime(() => journey.app.documents.prepareExamination(known.isUnexamined, notes));
    known.addExamined(arrivals);
    this.record.states.add(state.id);
    await this.host.examine(state, true);
  }

  private async judge(state: AppState, notes: Note[]): Promise<void> {
    if (await this.journey.reach(state)) await this.judgeHere(state, notes);
    else this.omissions.noteUnreached(state);
  }

  private async judgeHere(state: AppState, notes: Note[]): Promise<void> {
    const { journey } = this;
    const lost = await journey.inTime(() => journey.app.documents.prepareExamination(() => false, notes));
    if (lost > 0) this.omissions.noteUnreached(state);
    await this.host.examine(state, false);
  }

  /** One control may crash the page or send it away. The next task starts from a new load. */
  private async guarded(state: AppState, task: Task | undefined, work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.failures = 0;
    } catch (error) {
      if (!this.host.isPageFault(error)) throw error;
      this.failures++;
      this.journey.forget();
      this.omissions.noteFailure(state, task?.target, error);
    }
  }
}

function stateAfter(state: AppState, id: string, moves: readonly Move[], effect: AppEffect): AppState {
  const opensDialog = effect.layer?.role === 'dialog';
  const inherited = effect.hasClosedDialog ? undefined : state.dialogOpener;
  return {
    id,
    origin: state.origin,
    moves: [...state.moves, ...moves],
    depth: state.depth + 1,
    dialogOpener: opensDialog ? { step: effect.step, state } : inherited,
  };
}
