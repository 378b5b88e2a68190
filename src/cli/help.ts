import { type Command, Help, type HelpConfiguration } from 'commander';
import { columnsOf } from '../messages/width.js';
import { t } from './terminal.js';

/** Commander breaks lines at white space alone. To JavaScript this character is that, and it has no width. */
const SOFT_BREAK = '\ufeff';
/** Japanese has no spaces. A line may end after punctuation, or where hiragana gives way to the next word. */
const BETWEEN_PHRASES = /(?<=[、。）])(?=[^、。（）\s])|(?<=[ぁ-ん])(?=[ァ-ヶ一-鿿])|(?<=\S)(?=（)/g;

const usual = new Help();

export const helpLayout: HelpConfiguration = {
  showGlobalOptions: true,
  styleTitle: (title) => t(title),
  displayWidth: (text) => columnsOf(text.replaceAll(SOFT_BREAK, '')),
  boxWrap(text, width) {
    return usual.boxWrap.call(this, text.replace(BETWEEN_PHRASES, SOFT_BREAK), width).replaceAll(SOFT_BREAK, '');
  },
  optionDescription(option) {
    const { description, argChoices, defaultValue } = option;
    if (!argChoices) return usual.optionDescription(option);
    const choices = argChoices.map((choice) => JSON.stringify(choice)).join(', ');
    return defaultValue === undefined
      ? t('{0} (choices: {1})', description, choices)
      : t('{0} (choices: {1}, default: {2})', description, choices, JSON.stringify(defaultValue));
  },
};

export function translateHelp(command: Command): void {
  command.description(t(command.description()));
  for (const each of [...command.options, ...command.registeredArguments]) each.description = t(each.description);
  for (const child of command.commands) translateHelp(child);
}
