import { readFile } from 'node:fs/promises';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { readAriaTrees, readJsonTree } from '../checker/read-tree.js';
import { type CheckOptions, type Settings, settingsOf } from '../config/check-options.js';
import { msg } from '../messages/message.js';
import { prepareOutput } from '../report/output.js';
import { printableJson, printableLines } from '../report/printable.js';
import { type MatchOptions, Template } from '../snapshot/comparison.js';
import { yamlOf } from '../snapshot/yaml.js';
import { describeFault, TemplateError } from '../snapshot/yaml-items.js';
import { decodeData } from '../source/encoding.js';
import { writeOutput } from '../source/write-file.js';
import { interruption } from './interruption.js';
import { EXIT, print, say, spoken, t } from './terminal.js';

export interface SnapshotFlags extends CheckOptions, MatchOptions {
  format: 'yaml' | 'json';
  output?: string;
  selector?: string;
  whole?: boolean;
  match?: string;
  updateSnapshots?: boolean;
}

async function printTree(target: string, settings: Settings, flags: SnapshotFlags): Promise<number> {
  const { format, output, selector, whole } = flags;
  if (output !== undefined) await prepareOutput(output, [target], undefined);
  const text =
    format === 'json'
      ? printableJson(await readJsonTree(target, settings, !whole, selector))
      : `${yamlOf((await readAriaTrees(target, settings, selector)).written)}\n`;
  await (output === undefined ? print(text) : writeOutput(output, text));
  return EXIT.clean;
}

async function compareTree(target: string, settings: Settings, flags: SnapshotFlags, file: string): Promise<number> {
  const { selector, updateSnapshots } = flags;
  const source = await readFile(file).then(decodeData, (error) => {
    if (error.code === 'ENOENT' && updateSnapshots) return '';
    throw new OptionError(
      error.code === 'ENOENT'
        ? msg`There is no ${file}. Add --update-snapshots to write it.`
        : msg`${file} can’t be read: ${causeOf(error)}.`,
    );
  });
  const template = new Template(source, flags, file);
  if (updateSnapshots) await prepareOutput(file, [target], undefined);
  else if (template.isEmpty) throw new OptionError(msg`${file} is empty. Add --update-snapshots to write it.`);
  const trees = await readAriaTrees(target, settings, selector);
  const { pass, diff } = template.compare(trees);
  if (!template.isEmpty && pass) say(msg`The tree matches ${file}.`);
  else if (updateSnapshots) {
    await writeOutput(
      file,
      `${template.renewedFor(trees.written)}\n`.replaceAll('\n', /\r?\n/.exec(source)?.[0] ?? '\n'),
    );
    say(msg`Wrote ${file}.`);
  } else {
    say(msg`The tree does not match ${file} (- template, + page). If the change is meant, add --update-snapshots.`);
    await print(`${printableLines(diff)}\n`);
    return EXIT.errorsFound;
  }
  return EXIT.clean;
}

/** The faulty line and the caret under it keep their own lines, and are not translated. */
function showFault(error: TemplateError, file: string): number {
  say(t('error: {0}', spoken(describeFault(file, error))));
  process.stderr.write(`${printableLines(error.excerpt)}\n`);
  return EXIT.trouble;
}

export async function runSnapshot(target: string, flags: SnapshotFlags): Promise<number> {
  const { match, format } = flags;
  if (match === undefined && (flags.updateSnapshots || flags.children))
    throw new OptionError('Name the template, as in --match page.aria.yml.');
  if (match !== undefined && format === 'json')
    throw new OptionError('--match compares YAML, so leave out --format json.');
  if (flags.whole && format !== 'json') throw new OptionError('--whole needs --format json.');
  const signal = interruption();
  const settings = settingsOf({ ...flags, signal, onMessage: say });
  try {
    return await (match === undefined
      ? printTree(target, settings, flags)
      : compareTree(target, settings, flags, match));
  } catch (error) {
    if (error instanceof TemplateError && match !== undefined) return showFault(error, match);
    if (!signal.aborted) throw error;
    say('Interrupted.');
    return signal.reason;
  }
}
