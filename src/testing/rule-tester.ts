import { createRequire } from 'node:module';
import { auditAtOnce } from '../audit/audit.js';
import type { AuditResult } from '../audit/finding.js';
import { rulesOf } from '../audit/plugins.js';
import type { RuleSelection } from '../audit/selection.js';
import type { CheckOptions } from '../config/check-options.js';
import type { Plugin } from '../config/define.js';
import { probeOf, type Rule, type RuleOptions } from '../rules/rule.js';
import { checkMarkup, fixMarkup } from './in-browser.js';

export interface RuleCase {
  name?: string;
  /** Markup for the body, or a whole document. */
  html: string;
  options?: RuleOptions;
}

export interface FindingCase extends RuleCase {
  /** The number of findings; 1 by default. */
  count?: number;
  /** A part of the first one's message. */
  message?: string | RegExp;
  /** The markup with the rule's fixes made. They are verified in a browser, as `curbcut fix --suggestions` does it. */
  output?: string;
}

export interface RuleCases {
  valid?: readonly (string | RuleCase)[];
  invalid?: readonly (string | FindingCase)[];
  cantTell?: readonly (string | FindingCase)[];
}

export interface RuleTesterOptions extends Pick<CheckOptions, 'providers' | 'browserPath' | 'probes'> {
  /** The rule's plugin. A case needs it to run in a browser. */
  plugin?: Plugin;
  /** Runs every case in a browser, and not only those that need one. */
  browser?: boolean;
  /** The runner's function, such as `test` of Vitest, Jest or `node:test`. Without it, `run` checks the cases itself. */
  test?(name: string, body: () => Promise<void>, timeout: number): unknown;
}

type Outcome = 'passed' | 'failed' | 'cantTell';

/** In milliseconds. A case may start a browser, for which the five seconds of Vitest and Jest are too few. */
const TIMEOUT = 120_000;

const pageOf = (html: string): string =>
  /^\s*<(!doctype|html)/i.test(html)
    ? html
    : `<!doctype html><html lang="en"><title>Example page</title><body>\n${html}\n</body></html>`;

function inJsdom(markup: string, selection: RuleSelection): AuditResult {
  const { window } = new (createRequire(import.meta.url)('jsdom').JSDOM)(markup);
  try {
    return auditAtOnce(window.document, selection);
  } finally {
    window.close();
  }
}

/** Tests a rule on its own examples and on tables of markup. */
export class RuleTester {
  private readonly options: RuleTesterOptions;

  constructor(options: RuleTesterOptions = {}) {
    this.options = options;
  }

  /** `rule` is from `defineRule`, or the id that it has in the plugin. It rejects at the first case that fails. */
  async run(given: Rule | string, { valid = [], invalid = [], cantTell = [] }: RuleCases = {}): Promise<void> {
    const { plugin, test } = this.options;
    const id = typeof given === 'string' ? given : given.id;
    const rule = (plugin && rulesOf(plugin).find((each) => [id, `${plugin.name}/${id}`].includes(each.id))) ?? given;
    if (typeof rule === 'string') throw new Error(`RuleTester was given no plugin with the rule "${id}".`);
    const tables = { passed: valid, failed: invalid, cantTell };
    const cases = (Object.keys(tables) as Outcome[]).flatMap((outcome) =>
      [rule.examples[outcome] || [], tables[outcome]]
        .flat()
        .map((each) => ({ outcome, ...(typeof each === 'string' ? { html: each } : each) })),
    );
    if (cases.length === 0) throw new Error(`The rule "${id}" has no examples, and was given no cases.`);
    for (const { outcome, ...each } of cases) {
      const name = `${rule.id}, ${outcome}: ${each.name ?? each.html}`;
      const body = async (): Promise<void> => {
        const fault = await this.faultOf(rule, outcome, each);
        if (fault) throw new Error(`${name}\n${fault}`);
      };
      if (test) test(name, body, TIMEOUT);
      else await body();
    }
  }

  private async faultOf(
    rule: Rule,
    outcome: Outcome,
    { html, options, count = 1, message, output }: FindingCase,
  ): Promise<string | undefined> {
    const {
      plugin,
      browser,
      providers,
      browserPath,
      probes = probeOf(rule) || rule.uses.length > 0 ? 'all' : 'none',
    } = this.options;
    const ruleSettings = options && { [rule.id]: ['error', options] as const };
    const needsBrowser = browser || output !== undefined || rule.needs.length + rule.asks.length > 0;
    if (needsBrowser && !plugin)
      return 'This case takes a browser, which gets the rule from its plugin: new RuleTester({ plugin }).';
    const inBrowser = { plugins: plugin && [plugin], rules: [rule.id], ruleSettings, providers, browserPath, probes };
    const result = needsBrowser
      ? await checkMarkup(pageOf(html), inBrowser)
      : inJsdom(pageOf(html), { rules: [rule], ruleSettings });
    const [untested] = result.untested;
    if (untested) return `The rule did not run: ${untested.reason}`;
    const expected = outcome === 'passed' ? [] : Array(count).fill(outcome);
    const found = result.findings
      .map((finding) => `\n  ${finding.outcome} at ${finding.selector}: ${finding.message}`)
      .join('');
    if (String(result.findings.map((finding) => finding.outcome)) !== String(expected))
      return `Expected ${expected.length > 0 ? `${count} × ${outcome}` : 'no finding'}, but found${found ? `:${found}` : ' none.'}`;
    const said = result.findings[0]?.message ?? '';
    if (message !== undefined && !(typeof message === 'string' ? said.includes(message) : message.test(said)))
      return `Expected a message with ${message}, but found:${found}`;
    const fixed = output === undefined ? undefined : await fixMarkup(pageOf(html), inBrowser);
    return output === undefined || fixed === pageOf(output)
      ? undefined
      : `Expected the fixes to give:\n${pageOf(output)}\nbut they gave:\n${fixed}`;
  }
}
