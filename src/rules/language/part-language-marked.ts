import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { languageOf } from '../../page/language.js';
import { leadingTextOf } from '../../page/text.js';
import type { DetectedLanguage } from '../../page/topics/language.js';
import { languageGroupOf } from '../../standards/language-groups.js';
import { quote } from '../phrases.js';
import { ask, cantTell, defineRule, fail } from '../rule.js';
import { languageName } from './language-advice.js';
import { declareLanguage } from './language-fixes.js';
import { evenSample, LONGEST, mainLanguageOf, namesLanguage, sizeOf } from './main-language.js';
import { languagePartsOf, languageTagOf, passageOf, spokenTextOf } from './passages.js';

/** In words. Anything shorter may be a name or a borrowed phrase, which 3.1.2 exempts. */
const FEWEST_WORDS = 6;
const SURELY_PROSE = 12;
const FEWEST_CHARACTERS = 12;
const MOST_PASSAGES = 2000;

// Words that other languages hardly have. A passage with one is not worth reading closely and asking about.
const ownWords: Record<string, RegExp> = {
  en: /(^|\s)([Tt]he|and|that|with|[Tt]his|from|[Yy]ou)\s/,
  es: /\s(los|las|más|también|puede)\s/,
  fr: /\s(est|une|dans|pour|vous|avec)\s/,
  de: /\s(und|ist|nicht|für|eine|wird)\s/,
  pt: /\s(não|uma|são|você|em)\s/,
  ja: /[\u3041-\u3096]{2}/,
};

/** Rejects most blocks by one read of their text. That leaves out shadow trees, and would repeat itself in a large block. */
function isWorthReading(block: PageElement, own: RegExp | undefined): boolean {
  const { order, end, page, tree, tag } = block;
  if (end - order > 40 || tag === 'slot') return true;
  let hasPassages = false;
  for (let index = order + 1; index < end; index++) {
    const inner = page.all[index] as PageElement;
    if (inner.tree !== tree || inner.tag === 'slot') return true;
    hasPassages ||= inner.display !== 'inline';
  }
  if (hasPassages) return true;
  const text = block.dom.textContent;
  return text.length < FEWEST_CHARACTERS ? block.shadowRoot !== null : !own?.test(text);
}

interface Passage {
  holder: PageElement;
  text: string;
}

const doubtfulPassagesOf = pageFact((page) => {
  const passages = new Map<PageElement, Passage>();
  for (const [holder, { blocks, named, italics }] of languagePartsOf(page)) {
    if (!namesLanguage(languageTagOf(holder))) continue;
    const own = ownWords[languageOf(holder)];
    const add = (element: PageElement, text: string): void => {
      if (text.length >= FEWEST_CHARACTERS && !own?.test(text) && sizeOf(text) >= FEWEST_WORDS)
        passages.set(element, { holder, text: text.slice(0, LONGEST) });
    };
    for (const element of named) {
      const written = element.attribute('aria-label') || element.attribute('alt') || element.attribute('placeholder');
      if (written && sizeOf(written) >= FEWEST_WORDS) add(element, spokenTextOf(element));
    }
    for (const block of blocks) if (isWorthReading(block, own)) add(block, passageOf(block));
    for (const italic of italics)
      if (italic.childElements.length === 0 && isWorthReading(italic, own)) add(italic, passageOf(italic));
  }
  return passages;
});

const exemptAround = closestFact(
  (element) => element.tag === 'address' || element.tag === 'cite' || element.explicitRole === 'code',
);

/** Names, addresses and what a style sheet sets as code. */
function isExempt(element: PageElement): boolean {
  const isMonospace = ({ style }: PageElement): boolean => /monospace|courier/i.test(style.fontFamily);
  const body = element.page.document.body && element.page.elementOf(element.page.document.body);
  return exemptAround(element) !== null || (isMonospace(element) && !(body && isMonospace(body)));
}

const passageAt = (element: PageElement): Passage => doubtfulPassagesOf(element.page).get(element) as Passage;

function foreignLanguageOf(element: PageElement): Required<DetectedLanguage> | undefined {
  // An empty `lang` says that the language is not known.
  if (!languageOf(element)) return undefined;
  const { holder, text } = passageAt(element);
  const declared = languageTagOf(holder);
  const answer = ask(element, 'language', { text, declared });
  if (!answer?.language || languageGroupOf(answer.language) === languageGroupOf(declared)) return undefined;
  if (isExempt(element)) return undefined;
  // A few words that make no sentence may be the title of a book or a film, which is a name.
  const mayBeTitle = sizeOf(text) < SURELY_PROSE && !/[.!?。！？؟।]\W*$/.test(text);
  return { language: answer.language, isSure: answer.isSure !== false && !mayBeTitle };
}

export const partLanguageMarked = defineRule({
  id: 'part-language-marked',
  summary: 'Passages in another language say so',
  why: 'A screen reader keeps to the page’s voice unless a passage declares its own language, and garbles the words.',
  criteria: ['3.1.2'],
  techniques: ['H58'],
  asks: ['language'],
  examples: {
    passed: `<p>The notice on the pier has been there since the storm, and this is what it says.</p>
<p lang="fr">Le bateau ne part pas quand le vent est trop fort.</p>`,
    failed: `<p>The notice on the pier has been there since the storm, and this is what it says.</p>
<p>Le bateau ne part pas quand le vent est trop fort.</p>`,
    cantTell: `<p>The notice on the pier has been there since the storm, and this is what it says.</p>
<p>Prochain départ demain matin dans le port.</p>`,
  },

  targets(page) {
    const first = page.elements[0]?.order ?? 0;
    const inScope = [...doubtfulPassagesOf(page).keys()].filter(
      ({ order }) => order >= first && order < first + page.elements.length,
    );
    const passages = evenSample(
      inScope.sort((one, other) => one.order - other.order),
      MOST_PASSAGES,
    );
    const foreign = passages.flatMap((element) => {
      const answer = foreignLanguageOf(element);
      return answer ? [{ element, ...answer, holder: passageAt(element).holder }] : [];
    });
    // Where most of the text is in that language, other rules report the attribute around it.
    const mains = new Map(
      [...new Set(foreign.map(({ holder }) => holder))].map((holder) => [holder, mainLanguageOf(holder)]),
    );
    const certain = new Set(foreign.filter(({ isSure }) => isSure).map(({ language }) => language));
    return foreign
      .filter(({ holder, language, isSure }) => {
        const main = mains.get(holder);
        if (!main || (!isSure && certain.has(language))) return false;
        // The language of a story's document is Storybook's, and not that of the page which the component will be in.
        if (page.isStory && holder.tag === 'html') return false;
        const isReported = holder.isHtml && (holder.tag !== 'html' || page.isWholePage) && main.language === language;
        return !isReported || (main.verdict !== 'other' && isSure);
      })
      .map(({ element }) => element);
  },
  check(element) {
    const { holder, text } = passageAt(element);
    const { language, isSure } = foreignLanguageOf(element) as Required<DetectedLanguage>;
    const declared = languageTagOf(holder);
    const claim = msg`lang=${quote(declared)} says that ${quote(text)} is in ${languageName(declared)}`;

    const pattern = `${declared} ${language}`;
    if (isSure)
      return fail(
        msg`${claim}, but it reads as ${languageName(language)}. Add lang=${quote(language)} to its element, and to each other passage in that language.`,
        { pattern },
      );
    return cantTell(
      msg`${claim}. Is it in ${languageName(language)}, and more than a name or a technical term? If so, add lang=${quote(language)} to its element, and to each other passage in that language.`,
      { pattern, key: text },
    );
  },
  fix(element) {
    const { holder, text } = passageAt(element);
    const language = foreignLanguageOf(element)?.language;
    // The attribute covers all that is in the element, and a label may be in another language than the content.
    const content = passageOf(element);
    const isAllOfIt = content ? content.startsWith(text) : !leadingTextOf(element, 1);
    if (!language || element === holder || !isAllOfIt) return;
    const isSafe = element.childElements.length === 0 && text.length < LONGEST && !(content && spokenTextOf(element));
    return declareLanguage(element, language, msg`as the passage reads as ${languageName(language)}`, isSafe);
  },
});
