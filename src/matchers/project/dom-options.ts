import type { AnswersFile } from '../../audit/answers.js';
import { OptionError } from '../../audit/selection.js';
import type { Config, ConfigEntry } from '../../config/define.js';
import type { AccessibleOptions } from '../dom-matchers.js';
import { flatEntriesOf, lastIn, NO_CONFIG, withUnaskedConfig, withWholeConfig } from './configured.js';
import type { Use } from './project.js';

/** What a unit test renders has no address. */
const isForAllPages = ({ urls }: ConfigEntry): boolean => !urls;

function entriesAskedFor(config: true | string | Config, { project, testPath }: Use): ConfigEntry[] {
  if (typeof config === 'object') return flatEntriesOf(config);
  const found = project?.readConfig(config === true ? undefined : config, testPath);
  if (!found) throw new OptionError(NO_CONFIG);
  if (found.plugins.length > 0) {
    throw new OptionError(
      `The configuration has the rules of the plugin "${found.plugins[0]}", which this test has not loaded. Import the configuration, and give it as the option "config".`,
    );
  }
  return found.entries;
}

function answersIn(entries: readonly ConfigEntry[], { project }: Use): AnswersFile | undefined {
  const answers = lastIn(entries, 'answers');
  if (typeof answers !== 'string') return answers;
  const content = project?.readJson(answers);
  if (content === undefined) throw new OptionError(`There is no answers file ${answers}, or it is empty.`);
  return content as AnswersFile;
}

/** The providers of a configuration are never taken, as they would make the matcher asynchronous. */
export function configuredForDom(given: AccessibleOptions, use: Use): AccessibleOptions {
  if (!given.config) return withUnaskedConfig(given, use, isForAllPages);
  const entries = entriesAskedFor(given.config, use).filter(isForAllPages);
  return { ...withWholeConfig(given, entries), answers: given.answers ?? answersIn(entries, use) };
}
