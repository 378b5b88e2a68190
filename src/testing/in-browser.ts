import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CheckOptions } from '../config/check-options.js';
import type { PageReport } from '../results/report.js';

async function asFile<Result>(markup: string, work: (path: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'curbcut-'));
  const path = join(folder, 'page.html');
  try {
    await writeFile(path, markup);
    return await work(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function checkMarkup(markup: string, options: CheckOptions): Promise<PageReport> {
  return asFile(markup, async (path) => {
    const { check } = await import('../results/check.js');
    const page = (await check(path, { ...options, offline: true })).pages[0] as PageReport;
    if (page.error) throw new Error(page.error);
    return page;
  });
}

export function fixMarkup(markup: string, options: CheckOptions): Promise<string> {
  return asFile(markup, async (path) => {
    const { fix } = await import('../results/fix.js');
    await fix(path, { ...options, offline: true, suggestions: true });
    return readFile(path, 'utf8');
  });
}
