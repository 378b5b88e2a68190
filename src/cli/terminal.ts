import { maskUrlSecrets } from '../audit/url-secrets.js';
import { english, type Locale, loadTranslator, type Translator } from '../messages/translator.js';
import { printable } from '../report/printable.js';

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

export function say(message: string): void {
  process.stderr.write(`${printable(maskUrlSecrets(t.text(message)))}\n`);
}

/** Resolves once all of the text has left, which through a pipe takes time. */
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve) => void process.stdout.write(text, () => resolve()));
}
