import { type RuleSelection, selectRules } from '../../audit/selection.js';
import { untestedFor } from '../../audit/untested.js';
import { loadAnswers, pageNameOf } from '../../results/answers-file.js';
import type { PageReport } from '../../results/report.js';
import { builtInRules } from '../../rules/index.js';
import { withoutTokens } from '../../targets/credentials.js';
import { RunReport, type RunReportOptions } from '../run-report.js';
import { BEGIN, type Beginning, END_TEST, type TestEnd } from './tasks.js';

/** Cypress's `on`, whose own type has an overload for each event. */
type On = (event: never, handler: never) => unknown;

/**
 * For `setupNodeEvents`: gathers what `watch()` finds, and reports when the run ends. Cypress keeps one handler for
 * `after:run`, so the result is that handler, for one of your own to call.
 */
export async function curbcutPlugin(on: On, options: RunReportOptions = {}): Promise<() => Promise<void>> {
  const report = await RunReport.prepare('curbcutPlugin', options);
  const answers = await loadAnswers(report.settings.answers);
  // A plugin's rules are code, which a task can't hand to the browser.
  const { selection } = report.settings.pageOptions();
  const isBuiltIn = (id: string): boolean => builtInRules.some((rule) => rule.id === id);
  const builtIn: RuleSelection = {
    preset: selection.preset,
    ruleSettings: Object.fromEntries(Object.entries(selection.ruleSettings ?? {}).filter(([id]) => isBuiltIn(id))),
    ignores: selection.ignores?.filter(({ rule }) => isBuiltIn(rule)),
  };
  const unrun = selectRules(selection)
    .filter(({ id }) => !isBuiltIn(id))
    .map(({ id }) => untestedFor(id, 'needs-browser', 'A plugin’s rules do not run in Cypress.'));
  const pages: PageReport[] = [];
  const checked: string[] = [];

  const tasks = {
    [BEGIN]: (): Beginning => ({ options: builtIn, checked }),
    [END_TEST](met: TestEnd): null {
      for (const page of met.pages) {
        const settled = { ...page, ...answers.settle(page, pageNameOf(page)) };
        pages.push(withoutTokens({ ...settled, untested: [...page.untested, ...unrun] }));
      }
      checked.push(...met.checked);
      return null;
    },
  };
  async function endRun(): Promise<void> {
    if (pages.length === 0)
      console.error('Curbcut has checked no page. Call watch() of "curbcut/cypress" in the support file.');
    if (!(await report.deliver(pages))) throw new Error('Curbcut has failed the run. Its report says why.');
  }
  const register = on as (event: string, handler: unknown) => void;
  register('task', tasks);
  register('after:run', endRun);
  return endRun;
}
