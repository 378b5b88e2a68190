import { AsyncLocalStorage } from 'node:async_hooks';

const ours = new AsyncLocalStorage<true>();

/** Marks the calls to Playwright that the work makes, so that they are not taken for the steps of a test that is watched. */
export const asOwnCalls = <Result>(work: () => Result): Result => ours.run(true, work);

export const isOwnCall = (): boolean => ours.getStore() === true;
