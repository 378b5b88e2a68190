import type { PlannedFile, PlannedScript } from '../init/change.js';
import type { Plan } from '../init/plan.js';
import type { Task } from '../init/scripts.js';
import { columnsOf, paddedTo } from '../messages/width.js';
import type { Paint } from '../report/pretty-source.js';
import { printable } from '../report/printable.js';
import { nameOfPath } from '../source/paths.js';
import { t } from './terminal.js';

const indented = (lines: string[], depth = 1): string[] => lines.map((line) => '  '.repeat(depth) + printable(line));

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines, ''] : []);

/** A row with no value is left out. */
function table(rows: [label: string, value: string | undefined][]): string[] {
  const filled = rows.filter(([, value]) => value);
  const width = Math.max(...filled.map(([label]) => columnsOf(label))) + 2;
  return indented(filled.map(([label, value]) => paddedTo(width, label) + value));
}

function found({ project, site, storybook, testRunners, ciService }: Plan): string[] {
  return table([
    [t('Framework'), site?.maker],
    [t('Site to check'), site?.target],
    [t('Started by'), site?.start],
    [t('Built by'), site?.build],
    [t('Package manager'), project.manifest && project.packageManager.name],
    [t('Test runner'), testRunners.join(', ')],
    ['Storybook', site?.isStorybook ? undefined : storybook?.target],
    ['CI', ciService],
  ]);
}

function added(files: PlannedFile[], scripts: PlannedScript[], { bold, green }: Paint): string[] {
  const block = (name: string, lines: string[]): string[] =>
    section(
      bold(t('To add: {0}', printable(name))),
      indented(lines).map((line) => green(line)),
    );
  const members = scripts
    .filter(({ status }) => status === 'new')
    .map(({ name, command }) => `${JSON.stringify(name)}: ${JSON.stringify(command)}`);
  return [
    ...block(t('scripts in package.json'), members),
    ...files.flatMap(({ path, content }) => block(nameOfPath(path), content?.trimEnd().split('\n') ?? [])),
  ];
}

function kept(files: PlannedFile[], scripts: PlannedScript[]): string[] {
  const lineOnScript = ({ name, status }: PlannedScript): string =>
    status === 'same'
      ? t('The script "{0}" exists already, and is kept.', name)
      : t('The script "{0}" exists with another command, and is kept.', name);
  return indented([
    ...files
      .filter(({ content }) => content === undefined)
      .map(({ path }) => t('{0} exists already, and is kept.', nameOfPath(path))),
    ...scripts.filter(({ status }) => status !== 'new').map(lineOnScript),
  ]);
}

/** What was found, and what would be written. */
export function linesOfPlan(plan: Plan, paint: Paint): string[] {
  const { files, scripts, warnings } = plan;
  return [
    ...section(paint.bold(t('Found in this project')), found(plan)),
    ...added(files, scripts.planned, paint),
    ...section(paint.bold(t('Left as it is')), kept(files, scripts.planned)),
    ...section(paint.bold(paint.yellow(t('Take note'))), indented(warnings.map((warning) => t.text(warning)))),
  ];
}

/** The lines that belong in the user's own code, which is never edited. */
export const linesOfAdvice = ({ advice }: Plan, { cyan }: Paint): string[] =>
  advice.flatMap(({ text, lines }) =>
    section(
      printable(t.text(text)),
      indented(lines).map((line) => cyan(line)),
    ),
  );

export function linesOfNextSteps({ site, storybook, scripts }: Plan, { bold, cyan }: Paint): string[] {
  const commandOf = (task: Task): string | undefined => scripts.toType.get(task);
  const steps: [purpose: string, command: string | undefined][] = [
    [t('Start the server, and leave it running:'), site?.start],
    [t('Check the site:'), commandOf('check')],
    [t('Write the safe fixes:'), commandOf('fix')],
    [t('Accept what is left, so that only new errors fail a run:'), commandOf('baseline')],
    [t('Check the stories while "{0}" is running:', storybook?.start ?? ''), commandOf('stories')],
  ];
  const lines = steps.flatMap(([purpose, command]) =>
    command ? [...indented([purpose]), cyan(indented([command], 2).join(''))] : [],
  );
  return section(bold(t('What to run next')), lines);
}
