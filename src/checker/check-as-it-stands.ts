import type { Page } from 'playwright-core';
import { withGaps } from '../audit/gaps.js';
import type { PageOutcome } from '../config/driver.js';
import { annotate } from '../fix/annotate.js';
import { withNotes } from '../messages/notes.js';
import { BEHIND_DIALOG } from '../probes/whole-page.js';
import { notesOnTrace } from '../source/trace.js';
import type { AttachOptions } from './attached-page.js';
import type { Checker } from './checker.js';

/** Examines and locates a page that the caller has open, and plans its fixes. The page is left as it was. */
export async function checkAsItStands(
  checker: Checker,
  page: Page,
  { part, sources }: Omit<AttachOptions, 'selection'>,
): Promise<PageOutcome> {
  const { selection, probes } = checker.settings.pageOptions();
  const attached = await checker.attach(page, { selection, part, sources });
  try {
    const examined = await checker.examine(attached, { selection, probes });
    const trace = await checker.locate(examined, { depth: 'fixes' });
    annotate(sources.files, [trace]);
    const { dialog, incomplete = [], ...result } = examined.result;
    // Any other dialog is the state that the caller means to check.
    const behindDialog = !part && dialog?.asksForConsent ? [BEHIND_DIALOG] : [];
    const notes = notesOnTrace(trace);
    return {
      ...result,
      ...withGaps([...incomplete, ...behindDialog, ...attached.gaps]),
      ...withNotes(notes),
    };
  } finally {
    await attached.close();
  }
}
