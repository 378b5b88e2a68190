import { maskUrlSecrets } from '../audit/url-secrets.js';
import type { Message } from '../messages/message.js';
import { recalled } from '../messages/recent.js';
import { english, type Locale, loadTranslator, type Translator } from '../messages/translator.js';
import { printable } from '../report/printable.js';
import { withFlags } from './flag-wording.js';

export const EXIT = { clean: 0, errorsFound: 1, trouble: 2 } as const;

/** As no-color.org and force-color.org have it. */
export function takesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : Boolean(stream.isTTY) && TERM !== 'dumb';
}

/** The language of all that the command says. */
export let t: Translator = english;

export async function speak(locale: Locale): Promise<void> {
  t = await loadTranslator(locale);
}

/** A message as the command says it: in its language, and with its flags. */
export const spoken = (message: Message): string => t.text(withFlags(recalled(message)));

export function say(message: Message): void {
  process.stderr.write(`${printable(maskUrlSecrets(spoken(message)))}\n`);
}

/** Resolves once all of the text has left, which through a pipe takes time. */
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve) => void process.stdout.write(text, () => resolve()));
}
