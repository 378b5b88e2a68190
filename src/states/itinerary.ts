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

/** The part of an itinerary that leads to some of its states. A state's id starts with that of each step on its way. */
export function narrowedTo({ origins, tasks, states, gaps }: Itinerary, wanted: readonly string[]): Itinerary {
  const isOnTheWay = (id: string): boolean =>
    wanted.some((state) => state === id || state.startsWith(`${id}/`) || state.startsWith(`${id}.`));
  return {
    // An origin's id is its index, so those before a wanted one stay.
    origins: origins.slice(
      0,
      Math.max(
        0,
        origins.findLastIndex((_, index) => isOnTheWay(`${index}`)),
      ) + 1,
    ),
    tasks: new Map([...tasks].map(([id, planned]) => [id, planned.filter((task) => isOnTheWay(task.id))])),
    states: new Set([...states].filter(isOnTheWay)),
    gaps,
  };
}
