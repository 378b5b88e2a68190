import { parseColour } from '../../page/colour/colour.js';
import { isRed } from '../../page/colour/red.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { fixedAround } from '../../page/layout/position.js';
import { flatten, hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { focused } from '../../probes/shared/in-page/focusing.js';
import { errorWords, hasErrorName, isMarkedInvalid, tiedTextsOf } from '../../rules/forms/error-messages.js';
import { Vocabulary } from '../../rules/vocabulary.js';
import type { Note } from '../effect.js';
import type { Difference } from './difference.js';
import { locatorOf } from './locators.js';
import { isControl, type Survey, textOf } from './survey.js';

// What a step has put into words: a form's errors, and messages about how something went.

const LONGEST_MESSAGE = 200;
/** More new texts than this are content, and no message. */
const MOST_TEXTS = 4;

/** Such as "Created by Moira" and "Last updated". */
const ABOUT_A_RECORD = /^\w+ed(:| by | on | at )|\blast \w+ed\b|\bago\b|\b(19|20)\d\d\b/i;

/** Understanding 4.1.3: the success or the result of an action, a wait, or an error. */
const statusWords = new Vocabulary({
  en: 'saved|copied|added|removed|deleted|updated|sent|submitted|uploaded|created|applied|archived|restored|subscribed|booked|cancell?ed|received|success\\S*|thank you|thanks|failed|went wrong|could not|couldn t|(\\d+|no) (\\S+ )?(results?|match(es)?)|(\\d+|no|nothing) (\\S+ )?found',
  es: 'guardad[oa]s?|copiad[oa]|añadid[oa]|eliminad[oa]|actualizad[oa]|enviad[oa]|éxito|gracias|\\d+ resultados?',
  fr: 'enregistrée?s?|copiée?|ajoutée?|supprimée?|mise? à jour|envoyée?|succès|merci|\\d+ résultats?',
  de: 'gespeichert|kopiert|hinzugefügt|gelöscht|aktualisiert|gesendet|erfolgreich|danke|\\d+ (treffer|ergebnisse?)',
  pt: 'salv[oa]s?|guardad[oa]|copiad[oa]|adicionad[oa]|removid[oa]|atualizad[oa]|enviad[oa]|sucesso|obrigad[oa]|\\d+ resultados?',
  ja: 'しました|されました|完了|失敗|\\d+ ?件',
});

const toastAround = closestFact((element) =>
  /toast|snack|flash|notification|notice/i.test(`${element.attribute('class')} ${element.attribute('id')}`),
);
const controlAround = closestFact(isControl);
const itemAround = closestFact(({ role }) => role === 'listitem' || role === 'article');
const tableAround = closestFact(({ tag, role }) => tag === 'table' || role === 'grid');

const isField = (element: PageElement): boolean =>
  takesTyping(element) || /^(checkbox|radio|combobox|listbox|switch|spinbutton|textbox)$/.test(element.role ?? '');

const isRedIn = (element: PageElement, colour: string): boolean => {
  const parsed = parseColour(element.page, colour);
  return parsed !== null && isRed(parsed);
};

function isStyledAsError(element: PageElement): boolean {
  const isMarked = hasErrorName(element) || (element.parent !== null && hasErrorName(element.parent));
  return isMarked || isRedIn(element, element.style.color);
}

function readsAsError(element: PageElement): boolean {
  return isStyledAsError(element) || errorWords.findIn(element, textOf(element).replace(/please/gi, '')) !== undefined;
}

const looksInvalid = (field: PageElement): boolean =>
  isMarkedInvalid(field) ||
  isRedIn(field, field.style.borderBottomColor) ||
  isRedIn(field, field.style.backgroundColor);

/** The fields that look wrong already. To be called before the step, as a model reads styles only when it is asked. */
export const invalidFieldsIn = ({ seen }: Survey): Set<Element> =>
  new Set(seen.filter((each) => isField(each) && looksInvalid(each)).map(({ node }) => node));

/** The field that a message stands with: the only one in their common box, or else the one just before it. */
function fieldBeside(message: PageElement): PageElement | undefined {
  for (let box = message.parent, level = 0; box && level < 3; box = box.parent, level++) {
    const fields = box.descendants.filter((each) => each.isRendered && isField(each));
    const isOneGroup = fields.every(({ role }) => role === 'radio' || role === 'checkbox');
    if (fields.length === 0) continue;
    if (fields.length === 1 || isOneGroup) return fields[0];
    const siblings = message.parent?.childElements ?? [];
    const previous = siblings[siblings.indexOf(message) - 1];
    return previous && fields.findLast((field) => previous.contains(field));
  }
  return undefined;
}

function isTied(field: PageElement, message: PageElement): boolean {
  const text = textOf(message);
  for (let owner: PageElement | null = field, level = 0; owner && level < 5; owner = owner.parent, level++) {
    if (tiedTextsOf(owner).some((each) => each.contains(message) || message.contains(each))) return true;
    const mayBeNamed = owner === field || /group$/.test(owner.role ?? '');
    if (mayBeNamed && flatten(`${owner.name} ${owner.description}`).includes(text)) return true;
  }
  return false;
}

export interface Circumstances {
  subject: PageElement | undefined;
  /** A screen reader has been told something, by a live region, a dialog or the browser. */
  isSpoken: boolean;
  /** The step may have sent a form, so that what it shows beside a field is about that field's value. */
  maySubmit: boolean;
  /** What shows while a field is typed in may be a hint, so words alone do not make it an error. */
  isTyping: boolean;
  invalidBefore: ReadonlySet<Element>;
}

function errorNotes(texts: PageElement[], difference: Difference, { invalidBefore, isTyping }: Circumstances): Note[] {
  const { before, after, changed } = difference;
  const wasThere = ({ node }: PageElement): boolean => before.sightings.has(node);
  const untied = new Map<PageElement, string>();
  for (const message of texts.filter(isTyping ? isStyledAsError : readsAsError)) {
    const field = fieldBeside(message);
    // A field that has come with the text is a part of a new form, whose hints have a rule of their own.
    const isOld = field && (wasThere(field) || !difference.shown.includes(field) || looksInvalid(field));
    if (field && isOld && !isTied(field, message) && !untied.has(field)) untied.set(field, textOf(message));
  }
  const hasRecolouredText = changed.some(
    ({ element, isSeen }) =>
      isSeen && textOf(element) && readsAsError(element) && element.tag !== 'label' && !controlAround(element),
  );
  const isFlagged = (field: PageElement): boolean =>
    isField(field) && wasThere(field) && !invalidBefore.has(field.node) && looksInvalid(field);
  const wordless = isTyping || texts.length > 0 || hasRecolouredText ? [] : after.seen.filter(isFlagged);
  return [
    ...[...untied].map(([field, text]): Note => ({ on: locatorOf(field), kind: 'untoldError', value: { text } })),
    ...wordless.map((field): Note => ({ on: locatorOf(field), kind: 'untoldError', value: {} })),
  ];
}

function statusNote(texts: PageElement[], { shown }: Difference, maySubmit: boolean): Note | undefined {
  const isStatus = (element: PageElement): boolean => {
    const text = leadingTextOf(element, LONGEST_MESSAGE);
    if (text.length > LONGEST_MESSAGE || tableAround(element)) return false;
    const isToast = toastAround(element) !== null && fixedAround(element) !== null;
    const isFormError = maySubmit && readsAsError(element) && !fieldBeside(element);
    const isRecord = itemAround(element) !== null || ABOUT_A_RECORD.test(text);
    return isToast || isFormError || (!isRecord && statusWords.findIn(element, text) !== undefined);
  };
  // A list that is filtered is drawn anew beside the line that counts its results.
  const isBrief = texts.length <= MOST_TEXTS && shown.filter(isControl).length <= 2;
  const message = texts.find((each) => (isBrief || /^\D{0,12}\d+ /.test(textOf(each))) && isStatus(each));
  return message && { on: locatorOf(message), kind: 'silentStatus', value: { text: leadingTextOf(message, 100) } };
}

/** The messages that a step has shown, and that a screen reader is not told of. */
export function untoldMessagesIn(difference: Difference, circumstances: Circumstances): Note[] {
  const { subject, isSpoken, maySubmit } = circumstances;
  const texts = [...difference.shown, ...difference.reworded].filter(
    (each) => hasLettersOrDigits(textOf(each)) && !controlAround(each) && !subject?.contains(each),
  );
  const holder = focused();
  const hasFocus = holder && holder.node !== subject?.node && !isField(holder) && difference.isNew(holder);
  const isRead =
    holder && texts.some((each) => holder.contains(each) || tiedTextsOf(holder).some((tied) => tied.contains(each)));
  if (isSpoken || hasFocus) return [];
  const errors = maySubmit || circumstances.isTyping ? errorNotes(texts, difference, circumstances) : [];
  const isAboutFields = texts.some((each) => readsAsError(each) && fieldBeside(each));
  const status = errors.length > 0 || isRead || isAboutFields ? undefined : statusNote(texts, difference, maySubmit);
  return status ? [status] : errors;
}
