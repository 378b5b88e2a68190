// Rewrites the tables that end some docs, from the rules and the CSS checks. With --check it only says if that is due.
import { readFileSync, writeFileSync } from 'node:fs';
import { isInPreset } from '../src/audit/selection.js';
import { cssChecks } from '../src/css/checks.js';
import { builtInRules } from '../src/rules/index.js';

const MARK = '<!-- Written by `npm run docs`. -->';
const code = (text) => (text ? `\`${text}\`` : '');
const plain = (text) => text.replaceAll('<', '&lt;');

const tables = {
  'docs/rules.md': builtInRules.map((rule) => ({
    rule: code(rule.id),
    'checks that': plain(rule.summary),
    WCAG: rule.criteria.join(', ') || 'advice',
    recommended: isInPreset(rule, 'recommended') ? 'yes' : 'no',
    needs: rule.needs.join(', '),
  })),
  'docs/style-sheets.md': cssChecks.map((check) => ({
    code: check.code,
    message: plain(check.message),
    why: plain(check.why),
    'nearest rule': code(check.rule),
  })),
};

for (const [page, rows] of Object.entries(tables)) {
  const head = Object.keys(rows[0]);
  const table = [head, head.map(() => '---'), ...rows.map(Object.values)]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
  const before = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  const after = `${before.split(MARK)[0]}${MARK}\n\n${table}`;
  if (!process.argv.includes('--check')) writeFileSync(page, after);
  else if (after !== before) {
    console.error(`${page} is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  }
}
