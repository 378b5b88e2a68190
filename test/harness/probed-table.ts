import { describe, expect, test } from 'vitest';
import { checkedPages } from './checked.js';
import { pageOf } from './markup.js';
import { expectOutcome, tableOf } from './rule-table.js';

/**
 * As `testRule`, for a rule that probes serve: its cases go through one `check`. `routesOf` is given the server, and
 * gives the files that the pages load. A case's markup may be a function of the server.
 */
export function testProbedRule(rule, table, { probes = 'safe', title = rule.id, routesOf = () => ({}) } = {}) {
  describe(title, () => {
    const cases = tableOf(title === rule.id ? rule : { examples: {} }, table);
    const pagesOf = (server) =>
      cases.map(({ markup }, index) => [index, pageOf(typeof markup === 'function' ? markup(server) : markup)]);
    const reports = checkedPages((server) => ({ ...routesOf(server), ...Object.fromEntries(pagesOf(server)) }), {
      rules: [rule.id],
      probes,
    });
    for (const [index, { outcome, title: name, ...details }] of cases.entries()) {
      test(`${outcome}: ${name}`, () => {
        const { error, findings, untested } = reports[index];
        expect(error).toBeUndefined();
        const unexpected = untested.filter(({ code }) => probes === 'all' || code !== 'needs-operation');
        expectOutcome({ findings, untested: unexpected }, outcome, details);
      });
    }
  });
}
