import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { languageGroupOf } from '../../standards/language-groups.js';
import type { Fix } from '../fixes.js';
import { safeIf, setAttribute } from '../fixes.js';
import { quote } from '../phrases.js';
import { languageName } from './language-advice.js';
import { detectedLanguageOf, mainLanguageOf, namesLanguage } from './main-language.js';

/** An `xml:lang` beside it must say the same. */
export function declareLanguage(holder: PageElement, tag: string, reason: Message, isSafe: boolean): Fix {
  const names = holder.has('xml:lang') && holder.attribute('xml:lang') !== tag ? ['lang', 'xml:lang'] : ['lang'];
  const edits = names.map((name) => setAttribute(holder, name, tag));
  return safeIf(isSafe, msg`Set lang=${quote(tag)}, ${reason}.`, ...edits);
}

/** The tag for a locale such as `pt_BR.UTF-8`, or for the name of a language. */
function tagFor(written: string): string | undefined {
  const tag = written.trim().replace(/\..*/, '').replaceAll('_', '-');
  if (/^[a-z]+(-[a-z\d]+)*$/i.test(tag) && namesLanguage(tag)) return tag;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .find(
      (code) =>
        tag.length > 3 &&
        Intl.getCanonicalLocales(code)[0] === code &&
        languageName(code).toLowerCase() === tag.toLowerCase(),
    );
}

/** The language that the author states, in a way that browsers or screen readers do not take. */
function statedLanguageOf(holder: PageElement): string | undefined {
  const metas = holder.tag === 'html' ? holder.page.withTag('meta') : [];
  const meta = metas.find((each) => each.keyword('http-equiv') === 'content-language');
  return (
    [holder.attribute('lang'), holder.attribute('xml:lang'), meta?.attribute('content')]
      .map((written) => written && tagFor(written))
      .find(Boolean) || undefined
  );
}

/** For a `lang` that is missing or not valid. */
export function supplyLanguage(holder: PageElement): Fix | undefined {
  const stated = statedLanguageOf(holder);
  const { language = '', verdict } = detectedLanguageOf(holder) ?? {};
  const isSure = verdict === 'other';
  const agrees = !language || languageGroupOf(language) === languageGroupOf(stated ?? language);
  // Templates leave their own language behind, so the text has the last word when it is plain.
  if (stated && (agrees || !isSure)) return declareLanguage(holder, stated, 'which the markup already names', agrees);
  if (!language) return undefined;
  return declareLanguage(holder, language, msg`as the text reads as ${languageName(language)}`, isSure && agrees);
}

/** For a `lang` that the text contradicts. The rest of the text may need the old one, so a person decides. */
export function replaceLanguage(holder: PageElement): Fix | undefined {
  const language = mainLanguageOf(holder)?.language;
  return language
    ? declareLanguage(holder, language, msg`as most of the text reads as ${languageName(language)}`, false)
    : undefined;
}
