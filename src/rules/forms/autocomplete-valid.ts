import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isVisible } from '../../page/layout/clipping.js';
import { tokens } from '../../page/strings.js';
import { isShown } from '../../page/visibility.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { autofillFields, contactAutofillFields } from '../../standards/html.js';
import { words } from '../../standards/words.js';
import { safeFix, setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { suggestion } from '../spelling.js';
import { autofillTokenFor } from './autofill-spelling.js';
import { asksAboutUser } from './personal-fields.js';

const fixedValueTypes = words('button checkbox file hidden image radio reset submit');
const contactKinds = words('home work mobile fax pager');

/** HTML §4.10.18.7.1, read from the end: [section-*] [shipping|billing] [contact kind] field [webauthn]. */
function isAutofillDetail(value: string[]): boolean {
  const rest = value.slice();
  if (rest.at(-1) === 'webauthn') rest.pop();
  const field = rest.pop() ?? '';
  if (contactAutofillFields.has(field) && contactKinds.has(rest.at(-1) ?? '')) rest.pop();
  if (rest.at(-1) === 'shipping' || rest.at(-1) === 'billing') rest.pop();
  if (rest.at(-1)?.startsWith('section-')) rest.pop();
  return autofillFields.has(field) && rest.length === 0;
}

function takesInput(field: PageElement): boolean {
  if (field.isDisabled || fixedValueTypes.has(field.inputType) || !isShown(field)) return false;
  if (!field.isExposed && !(field.page.hasLayout && isVisible(field))) return false;
  return field.isTabStop || field.role === null || controlRoles.has(field.role);
}

/** The starts that several tokens share. */
const FAMILY = /^(address|bday|cc|honorific|section|tel|transaction)-/;
/** What authors write to keep a browser from filling in a field: a word for "no", or something random. */
const TURNS_OFF = /off|^no|false|disabl|null|never|ignore|random|^new-|\d/;

/** Whether a value is an attempt at a field name, which shows that the field asks for that. */
function namesPurpose(parts: string[]): boolean {
  const meant = [...parts, parts.join('')].map((part) => autofillTokenFor(part)?.token ?? 'off');
  return meant.some((token) => token !== 'on' && token !== 'off') || parts.some((part) => FAMILY.test(part));
}

export const autocompleteValid = defineRule({
  id: 'autocomplete-valid',
  summary: 'Autocomplete attributes have a value that browsers know',
  why: 'Browsers and assistive tools fill in a field by this value, which spares people who find typing or recall hard.',
  criteria: ['1.3.5'],
  techniques: ['H98', 'F107'],
  act: ['73f2c2'],
  examples: {
    passed: '<label>Surname <input autocomplete="family-name"></label>',
    failed: '<label>Surname <input autocomplete="surname"></label>',
    cantTell: '<label>Recipient’s email <input autocomplete="nope"></label>',
  },

  targets: (page) => page.withAttribute('autocomplete').filter(({ tag }) => /^(input|select|textarea)$/.test(tag)),
  check(field) {
    const value = field.keyword('autocomplete');
    const parts = tokens(value);
    if (/^(on|off|)$/.test(value) || isAutofillDetail(parts) || !takesInput(field)) return;
    // A made-up value is a common way to turn suggestions off, and breaks nothing on a field that is not about the user.
    const isAboutUser = namesPurpose(parts) ? 'yes' : asksAboutUser(field);
    if (isAboutUser === 'no' && TURNS_OFF.test(value)) return;
    if (isAboutUser !== 'yes') {
      return cantTell(
        msg`Browsers do not know autocomplete=${quote(value)}. Does this field ask about the user? If so, use a field name from the HTML standard.`,
        { pattern: value },
      );
    }
    const fieldName = parts.at(-1) ?? '';
    return fail(
      sentences(
        msg`Browsers do not know autocomplete=${quote(value)}.`,
        !autofillFields.has(fieldName) && suggestion(fieldName, autofillFields),
        'Use one field name from the HTML standard, such as "email" or "shipping postal-code", or "off".',
      ),
    );
  },
  fix(field) {
    const written = tokens(field.keyword('autocomplete'));
    // "first name" is one field's name with a space in it.
    for (const parts of [written, [written.join('')]]) {
      const guesses = parts.map((part) =>
        part.startsWith('section-') ? { token: part, isCertain: true } : autofillTokenFor(part),
      );
      const meant = guesses.map((guess) => guess?.token ?? '');
      const value = meant.join(' ');
      if (!isAutofillDetail(meant) && !/^(on|off)$/.test(value)) continue;
      const propose = guesses.every((guess) => guess?.isCertain) ? safeFix : suggest;
      const setting = `autocomplete=${quote(value)}`;
      return propose(msg`Use ${setting}.`, setAttribute(field, 'autocomplete', value));
    }
  },
});
