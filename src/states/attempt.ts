import type { Step } from '../audit/steps.js';
import type { Observations } from '../page/evidence.js';
import type { App, AppEffect } from './app.js';
import type { AppState } from './app-state.js';
import type { Locator, Note } from './effect.js';
import type { Journey } from './journey.js';
import type { Move } from './move.js';
import type { Omissions } from './omissions.js';
import type { ControlFacts } from './task.js';

/** What the explorer does with the results of one task. */
export interface TaskResults {
  readonly omissions: Omissions;
  /** Whether a selected rule judges any of these observations. */
  isWanted(...kinds: (keyof Observations)[]): boolean;
  /** True once for each key in a page. */
  isFirstTime(key: string): boolean;
  /** Has the state examined that these moves have just led to, if it is new. */
  arrive(moves: readonly Move[], effect: AppEffect, control?: ControlFacts): Promise<boolean>;
  note(state: AppState, note: Note): void;
}

/** One task's dealings with the page. */
export class Attempt {
  /** The state in which the task was planned. */
  readonly state: AppState;
  readonly omissions: Omissions;
  readonly isWanted: TaskResults['isWanted'];
  readonly isFirstTime: TaskResults['isFirstTime'];
  readonly arrive: TaskResults['arrive'];
  private readonly journey: Journey;
  private readonly results: TaskResults;

  constructor(state: AppState, journey: Journey, results: TaskResults) {
    this.state = state;
    this.journey = journey;
    this.results = results;
    this.omissions = results.omissions;
    this.isWanted = results.isWanted;
    this.isFirstTime = results.isFirstTime;
    this.arrive = results.arrive;
  }

  /** It is another after each load. */
  get app(): App {
    return this.journey.app;
  }

  /** Brings the page back to the task's state, and then takes these steps again. */
  goBack(moves: readonly Move[] = []): Promise<boolean> {
    return this.journey.reach({ origin: this.state.origin, moves: [...this.state.moves, ...moves] });
  }

  perform(move: Move): Promise<AppEffect | undefined> {
    return this.journey.perform(move);
  }

  /** Takes a step from the task's state, or from one that some moves lead to. */
  async performAfter(moves: readonly Move[], move: Move): Promise<AppEffect | undefined> {
    return (await this.goBack(moves)) ? this.perform(move) : undefined;
  }

  /** The same, but where the page is still as that very move has left it, it stays so. */
  async resume(move: Move): Promise<AppEffect | undefined> {
    const effect = (await this.goBack([move])) ? this.journey.lastEffect : undefined;
    return effect ?? this.performAfter([], move);
  }

  /** Takes a task's first step. Where that fails, its element counts as not operated. */
  async begin(move: Move, element: Locator): Promise<AppEffect | undefined> {
    const { canReload } = this.journey;
    let effect = await this.journey.perform(move, !canReload);
    // What was undone may have left the page looking the same, and being another.
    if (!effect && canReload) {
      this.reloadNext();
      effect = await this.performAfter([], move);
    }
    if (effect) move.step = effect.step;
    else this.omissions.noteUnoperated(element);
    return effect;
  }

  /** Work in the page that is no step, such as the keys of a trial. `waysBack` may put right what it changes. */
  inPage<Result>(work: () => Promise<Result>, waysBack: Step[] = []): Promise<Result> {
    this.journey.noteWayBack(waysBack);
    return this.journey.inTime(work);
  }

  /** Files an observation under an element of the task's state, or of another. */
  note<Kind extends Note['kind']>(on: Locator, kind: Kind, value: Observations[Kind], state = this.state): void {
    if (this.isWanted(kind)) this.results.note(state, { on, kind, value } as Note);
  }

  /** For keys that may set off something that signs out, pays or deletes. */
  seal(): void {
    this.journey.seal();
  }

  /** For a change that the page's outline does not show. */
  reloadNext(): void {
    this.journey.forget();
  }
}
