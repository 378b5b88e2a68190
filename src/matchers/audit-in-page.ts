import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Locator } from 'playwright-core';
import type { AuditResult } from '../audit/finding.js';
import { OptionError, selectRules } from '../audit/selection.js';
import { loadAnswers, pageNameOf } from '../results/answers-file.js';
import type { PageReport } from '../results/report.js';
import { withoutTokens } from '../targets/credentials.js';
import type { CheckPageOptions } from './check-page.js';
import { evaluateWith, withHandle } from './handles.js';

/** The probes need Chromium's protocol. Elsewhere the other rules still run, and the rest are listed as untested. */
export async function auditInPage(root: Locator, options: CheckPageOptions): Promise<PageReport> {
  const engine = readFileSync(createRequire(import.meta.url).resolve('curbcut/dist/curbcut.iife.js'), 'utf8');
  if (options.plugins?.some(({ rules }) => rules?.length))
    throw new OptionError('A plugin’s rules run in Chromium, Chrome and Edge only.');
  const { ruleSettings, ignores } = options;
  const selection = JSON.stringify({ rules: selectRules(options).map(({ id }) => id), ruleSettings, ignores });
  // The script ends by making itself a global, and the page is to be left as it was.
  const withoutGlobal = engine.slice(0, engine.lastIndexOf('globalThis.curbcut='));
  const result = await withHandle(root, (handle) =>
    evaluateWith<AuditResult>(handle, withoutGlobal, `curbcut.audit(element, ${selection})`),
  );
  const url = root.page().url();
  return withoutTokens({ url, ...(await loadAnswers(options.answers)).settle(result, pageNameOf({ url })) });
}
