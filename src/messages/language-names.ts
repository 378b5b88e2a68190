const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Gives a language's name in the locale from its English name. `Intl` goes from codes alone, so each is tried once. */
export function languageNamer(locale: string): (english: string) => string | undefined {
  let codes: Map<string | undefined, string> | undefined;
  let local: Intl.DisplayNames | undefined;
  return (english) => {
    if (!codes) {
      const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
      const short = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
      const long = short.flatMap((start) => LETTERS.map((last) => start + last));
      codes = new Map([...long, ...short].map((code) => [names.of(code), code]));
    }
    local ??= new Intl.DisplayNames(locale, { type: 'language' });
    const code = codes.get(english);
    return code && local.of(code);
  };
}
