import { words } from './words.js';

export const levels = ['A', 'AA', 'AAA'] as const;
export type Level = (typeof levels)[number];

const ofAA = words(`1.2.4 1.2.5 1.3.4 1.3.5 1.4.3 1.4.4 1.4.5 1.4.10 1.4.11 1.4.12 1.4.13 2.4.5 2.4.6 2.4.7 2.4.11 2.5.7
  2.5.8 3.1.2 3.2.3 3.2.4 3.3.3 3.3.4 3.3.8 4.1.3`);
const ofAAA = words(`1.2.6 1.2.7 1.2.8 1.2.9 1.3.6 1.4.6 1.4.7 1.4.8 1.4.9 2.1.3 2.2.3 2.2.4 2.2.5 2.2.6 2.3.2 2.3.3
  2.4.8 2.4.9 2.4.10 2.4.12 2.4.13 2.5.5 2.5.6 3.1.3 3.1.4 3.1.5 3.1.6 3.2.5 3.3.5 3.3.6 3.3.9`);

/** Kept apart from the criteria's titles, which the engine in a page has no use for. */
export const levelOf = (criterion: string): Level => (ofAAA.has(criterion) ? 'AAA' : ofAA.has(criterion) ? 'AA' : 'A');
