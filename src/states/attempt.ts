import type { Observations } from '../page/evidence.js';
import type { App, AppEffect } from './app.js';
import type { AppState } from './app-state.js';
import type { Locator, Note } from './effect.js';
import type { Move } from './move.js';
import type { ControlFacts } from './task.js';

/** What the explorer gives a task to work with. */
export interface Attempt {
  /** The state in which the task was planned. */
  readonly state: AppState;
  readonly app: App;
  /** Of the step that has led to where the page is, if no other has been read since. */
  readonly lastEffect: AppEffect | undefined;
  /** Whether a selected rule judges any of these observations. */
  isWanted(...kinds: (keyof Observations)[]): boolean;
  /** Brings the page back to the task's state, and then takes these steps again. */
  goBack(moves?: readonly Move[]): Promise<boolean>;
  perform(move: Move): Promise<AppEffect | undefined>;
  /** Takes a task's first step. Where that fails, its element counts as not operated. */
  begin(move: Move): Promise<AppEffect | undefined>;
  /** Has the state examined that these moves have just led to, if it is new. */
  arrive(moves: readonly Move[], effect: AppEffect, control?: ControlFacts): Promise<boolean>;
  /** Work in the page that is no step, such as the keys of a trial. `waysBack` may put right what it changes. */
  inPage<Result>(work: () => Promise<Result>, waysBack?: Move['step'][]): Promise<Result>;
  /** Files an observation under an element of the task's state, or of another. */
  note<Kind extends Note['kind']>(on: Locator, kind: Kind, value: Observations[Kind], state?: AppState): void;
  /** True once for each key in a page. */
  isFirstTime(key: string): boolean;
  /** For a change that the page's outline does not show. */
  reloadNext(): void;
  /** Says that something was not seen, as a form was held back. */
  noteHeldForm(path: string): void;
}
