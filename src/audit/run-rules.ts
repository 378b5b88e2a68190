import type { PageElement } from '../page/element.js';
import type { Page } from '../page/page.js';
import type { Rule, Verdict } from '../rules/rule.js';
import { excerptOf } from './excerpt.js';
import type { Finding, Untested } from './finding.js';
import { digest, identityOf } from './fingerprint.js';
import { selectorOf } from './selector.js';

export interface PlacedFinding {
  element: PageElement;
  finding: Finding;
}

function findingOf(rule: Rule, element: PageElement, { outcome, message, key = '' }: Verdict): Finding {
  return {
    rule: rule.id,
    outcome,
    severity: outcome === 'failed' && rule.criteria.length > 0 ? 'error' : 'warning',
    criteria: rule.criteria.slice(),
    message,
    selector: selectorOf(element),
    html: excerptOf(element),
    fingerprint: digest(`${rule.id}\n${outcome}\n${key}\n${identityOf(element)}`),
  };
}

function runRule(rule: Rule, page: Page): PlacedFinding[] {
  const placed: PlacedFinding[] = [];
  const asked = new Map<string, Finding>();
  const targets = rule.targets(page);
  for (let index = 0; index < targets.length; index++) {
    const element = targets[index] as PageElement;
    const result = rule.check(element);
    if (!result) continue;
    for (const verdict of 'outcome' in result ? [result] : result) {
      const pattern = verdict.outcome === 'cantTell' ? verdict.pattern : undefined;
      const earlier = pattern === undefined ? undefined : asked.get(pattern);
      if (earlier) {
        earlier.occurrences = (earlier.occurrences ?? 1) + 1;
        continue;
      }
      const finding = findingOf(rule, element, verdict);
      if (pattern !== undefined) asked.set(pattern, finding);
      placed.push({ element, finding });
    }
  }
  return placed;
}

export function runRules(rules: readonly Rule[], page: Page): { placed: PlacedFinding[]; untested: Untested[] } {
  let placed: PlacedFinding[] = [];
  const untested: Untested[] = [];
  for (const rule of rules) {
    if (rule.scope === 'page' && !page.isWholePage) continue;
    if (rule.needs.includes('layout') && !page.hasLayout) {
      const cause = page.hasStyles
        ? 'this DOM does not lay pages out'
        : 'these elements are not in a window’s document';
      untested.push({ rule: rule.id, reason: `It needs layout, and ${cause}. Check the page in a browser.` });
      continue;
    }
    try {
      placed = placed.concat(runRule(rule, page));
    } catch (error) {
      untested.push({ rule: rule.id, reason: `The rule threw an error: ${(error as Error | null)?.message ?? error}` });
    }
  }
  return { placed, untested };
}
