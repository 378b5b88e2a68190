import type { Page } from 'playwright-core';
import { withGaps } from '../audit/gaps.js';
import { asOwnCalls } from '../browser/own-calls.js';
import type { PageOutcome } from '../config/driver.js';
import { annotate } from '../fix/annotate.js';
import { withNotes } from '../messages/notes.js';
import { operatingPolicy } from '../probes/request-policy.js';
import { BEHIND_DIALOG } from '../probes/whole-page.js';
import { notesOnTrace } from '../source/trace.js';
import type { AttachedPage, AttachOptions } from './attached-page.js';
import type { BrowserOutcome } from './check-in-browser.js';
import { firstStateOf, limitsOf, withStates } from './check-states.js';
import type { Checker } from './checker.js';

async function checkAttached(checker: Checker, attached: AttachedPage): Promise<PageOutcome> {
  const pageOptions = checker.settings.pageOptions();
  const { selection, probes } = pageOptions;
  const { sources } = attached;
  const { part } = attached.state;
  const explores = probes === 'all';
  const limits = limitsOf(pageOptions);
  if (explores) attached.state.guard.mayLeave = operatingPolicy(limits);
  const examined = await checker.examine(attached, { selection, probes, wantsPlaces: explores });
  const locate = { depth: 'fixes' } as const;
  const { dialog, ...first } = examined.result;
  let outcome: BrowserOutcome = { ...first, trace: await checker.locate(examined, locate) };
  if (explores) {
    const firstState = await firstStateOf(examined);
    const pages = { canReload: false, open: () => attached.adopt(undefined).then(() => attached) };
    const settings = {
      ...pageOptions,
      states: [],
      limits,
      deadline: attached.state.world.clock.deadline,
      examinesRoutes: true,
    };
    outcome = await withStates(checker, pages, { ...outcome, firstState }, settings, { locate });
  }
  const { trace, incomplete = [], ...result } = outcome;
  annotate(sources.files, [trace]);
  // Any other dialog is the state that the caller means to check.
  const behindDialog = !part && dialog?.asksForConsent ? [BEHIND_DIALOG] : [];
  const notes = notesOnTrace(trace);
  return {
    ...result,
    ...withGaps([...incomplete, ...behindDialog, ...attached.gaps]),
    ...withNotes(notes),
  };
}

/** Examines and locates a page that the caller has open, and plans its fixes. The page is left as it was. */
export async function checkAsItStands(
  checker: Checker,
  page: Page,
  options: Omit<AttachOptions, 'selection'>,
): Promise<PageOutcome> {
  const { selection } = checker.settings.pageOptions();
  const attached = await checker.attach(page, { ...options, selection });
  return asOwnCalls(() => checkAttached(checker, attached).finally(() => attached.close()));
}
