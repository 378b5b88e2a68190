import type { Incomplete } from '../audit/finding.js';
import type { Origin } from './app-state.js';
import type { Task } from './task.js';

export interface PlannedTask {
  /** The same on each load of one page. */
  id: string;
  task: Task;
}

/** The tasks of one exploration that led to a state or to an observation. With it, another load does the same. */
export interface Itinerary {
  origins: Origin[];
  /** By the id of the state in which they were planned. */
  tasks: Map<string, PlannedTask[]>;
  /** The ids of the states that were examined. */
  states: Set<string>;
  /** What was left out. */
  gaps: Incomplete[];
}
