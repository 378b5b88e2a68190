import type { Change } from '../../browser/in-page/document-audit.js';
import type { Page } from '../../page/page.js';

/**
 * The part of a probe that runs in the page. One is made for each state of each document, and holds all that the probe
 * remembers about that state. Its methods, and those of its parts, take and give plain data.
 */
export interface PageHalf {
  /** Runs before the state is read. False if it ran out of time. */
  prepare?(timeLeft: number, change: Change | undefined): Promise<boolean>;
  /** Gives the state's model what must be known before any rule runs on it. */
  equip?(page: Page): void;
}
