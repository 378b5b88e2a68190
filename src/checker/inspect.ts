import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { OptionError, type RuleSelection, selectRules } from '../audit/selection.js';
import { type LaunchOptions, launchBrowser } from '../browser/launch.js';
import { blockedOffline, isLoopback, networkError, responseError } from '../browser/load-errors.js';
import { PageError } from '../browser/page-error.js';
import type { Target } from '../config/target.js';
import { msg } from '../messages/message.js';
import { FileServer } from '../targets/file-server.js';
import { readPage, readPageFile } from '../targets/local-page.js';
import { expandTargets } from '../targets/targets.js';

export interface InspectOptions extends LaunchOptions {
  selection: RuleSelection;
  colorScheme?: 'light' | 'dark';
}

export interface Inspection {
  page: Page;
  /** Resolves when the user has closed the last tab, or the browser. */
  ended: Promise<unknown>;
  close(): Promise<void>;
}

async function addressOf(target: Target, files: FileServer): Promise<string> {
  if (target.kind === 'invalid') throw new PageError(msg`${target.file ?? target.url}: ${target.error}`);
  if (target.kind === 'remote') return target.url;
  if (target.kind === 'input')
    return (await files.serve(await readPage(process.stdin), join(process.cwd(), 'stdin'), process.cwd())).url;
  return (await files.serve(await readPageFile(target.path), target.path, target.root)).url + target.suffix;
}

/** Of a folder's pages, the home page: the others are a click away. */
function firstOf(targets: Target[]): Target {
  const homes = targets
    .filter(({ url }) => /\/index\.html?$/i.test(url))
    .sort((one, other) => one.url.length - other.url.length);
  return (homes[0] ?? targets[0]) as Target;
}

/** Opens a page with the overlay, which is also on every page that the user goes on to. */
export async function inspect(
  given: string,
  { selection, colorScheme, ...launchOptions }: InspectOptions,
): Promise<Inspection> {
  selectRules(selection);
  const target = firstOf(await expandTargets([given]));
  const files = new FileServer({ followsEdits: target.kind === 'file' });
  let browser: Browser | undefined;
  const close = async (): Promise<void> => {
    files.close();
    await browser?.close();
  };
  try {
    const url = await addressOf(target, files);
    if (launchOptions.offline && !isLoopback(new URL(url))) throw blockedOffline(new URL(url));
    if (
      launchOptions.hasWindow &&
      process.platform === 'linux' &&
      !process.env.DISPLAY &&
      !process.env.WAYLAND_DISPLAY
    ) {
      throw new OptionError('There is no display to open a window on. "curbcut check" needs none.');
    }
    browser = await launchBrowser(launchOptions);
    const context = await browser.newContext({ viewport: null, colorScheme: colorScheme ?? null });
    const overlay = await readFile(createRequire(import.meta.url).resolve('curbcut/dist/overlay.iife.js'), 'utf8');
    await context.addInitScript(
      `if (window === top) {\nglobalThis.curbcutOverlayOptions = ${JSON.stringify(selection)};\n${overlay}\n}`,
    );
    // With a listener, the driver leaves a dialog to the user.
    context.on('dialog', () => {});
    const ended = new Promise((resolve) => {
      context
        .on('close', resolve)
        .on('page', (tab) => tab.on('close', () => context.pages().length === 0 && resolve(undefined)));
    });
    const page = await context.newPage();
    const response = await page.goto(url, { waitUntil: 'commit' }).catch((error) => {
      const code = /net::\w+/.exec(String(error))?.[0];
      throw code ? networkError(code) : error;
    });
    const refusal = response && responseError(response);
    if (refusal) launchOptions.say(refusal.message);
    return { page, ended, close };
  } catch (error) {
    await close();
    throw error;
  }
}
