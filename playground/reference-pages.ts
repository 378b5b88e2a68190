import { counted } from '../src/audit/grouping.js';
import { cssChecks } from '../src/css/checks.js';
import { build } from '../src/overlay/build.js';
import { example, helpFor } from '../src/overlay/rule-help.js';
import { builtInRules } from '../src/rules/index.js';
import { codeDemos, ruleDemos } from './demos.js';

const demoIds = new Set([...ruleDemos, ...codeDemos].map(({ id }) => id));

function wayToTry(id: string): (Node | string)[] {
  if (demoIds.has(id)) return [build('a', { href: `#editor/${id}` }, `Try ${id} in the playground`)];
  const command = build('code', {}, `npx curbcut check <page> --rule ${id}`);
  return ['This rule can’t run in the playground. To try it on a page of yours, run ', command, '.'];
}

function entry(id: string, title: string, help: HTMLElement): HTMLElement {
  return build(
    'details',
    { class: 'entry' },
    build('summary', {}, build('code', {}, id), ' ', title),
    help,
    build('p', {}, ...wayToTry(id)),
  );
}

function referencePage(title: string, introduction: string, noun: string, entries: HTMLElement[]): HTMLElement {
  const status = build('span', { class: 'caption', role: 'status' }, counted(entries.length, noun));
  const input = (): void => {
    for (const each of entries)
      each.hidden = !each.textContent.toLowerCase().includes(field.value.trim().toLowerCase());
    status.textContent = counted(entries.filter((each) => !each.hidden).length, noun);
  };
  const field: HTMLInputElement = build('input', { type: 'search', input });
  return build(
    'div',
    { class: 'article' },
    build('h1', { tabindex: '-1' }, title),
    build('p', {}, introduction),
    build('p', { class: 'filter' }, build('label', {}, 'Filter', field), status),
    ...entries,
  );
}

export const rulesPage = (): HTMLElement =>
  referencePage(
    'Rules',
    'What the engine checks, in the overlay, in React and on the command line.',
    'rule',
    builtInRules.map((rule) => entry(rule.id, rule.summary, helpFor(rule))),
  );

export const codesPage = (): HTMLElement =>
  referencePage(
    'CSS codes',
    'What the debug style sheet finds with no script at all. Codes with an E are in errors.css, and those with a W in warnings.css.',
    'code',
    cssChecks.map(({ code, message, why, offender, nearMiss }) => {
      return entry(
        code,
        message,
        build(
          'div',
          { class: 'help' },
          build('p', {}, why),
          ...example('Marked', offender),
          ...example('Not marked', nearMiss),
        ),
      );
    }),
  );
