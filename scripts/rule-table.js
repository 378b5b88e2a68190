// Rewrites the table at the end of docs/rules.md from the rules. With --check it only says whether that is due.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = 'docs/rules.md';
const MARK = '<!-- Written by `npm run docs`. -->';

const rules = JSON.parse(execFileSync(process.execPath, ['dist/cli.js', 'rules', '--format', 'json']));
const rows = rules.map(({ id, summary, criteria, presets, needs }) => [
  `\`${id}\``,
  summary.replaceAll('<', '&lt;'),
  criteria.join(', ') || 'advice',
  presets.includes('recommended') ? 'yes' : 'no',
  needs.join(', '),
]);
const head = ['rule', 'checks that', 'WCAG', 'recommended', 'needs'];
const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');

const before = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
const after = `${before.split(MARK)[0]}${MARK}\n\n${table}`;
if (!process.argv.includes('--check')) writeFileSync(PAGE, after);
else if (after !== before) {
  console.error(`${PAGE} is out of date. Run "npm run docs".`);
  process.exitCode = 1;
}
