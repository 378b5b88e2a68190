import { test as base } from '@playwright/test';

const { UNWATCHED, WATCH_OPTIONS = '{}' } = process.env;

export const test = UNWATCHED ? base : (await import('curbcut/playwright')).watch(base, JSON.parse(WATCH_OPTIONS));
export { expect } from '@playwright/test';
