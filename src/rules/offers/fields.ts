import type { PageElement } from '../../page/element.js';
import { autofillFields } from '../../standards/html.js';
import { surroundingsOf } from '../forms/surroundings.js';
import { phraseOf } from './code-words.js';
import { iconIn } from './icons.js';
import { besideOffer, cellOffer, isChoice } from './nearby-text.js';
import { englishOffer, inView, type Offer, offer } from './offer.js';
import { tooltipOffer } from './own-words.js';

const CODE_NOISE =
  /^(input|field|fld|txt|text(box|area)?|box|form|ctl|ctrl|control|id|js|my|example|custom|select|ddl|chk|check(box)?|radio|option|range|value|data|on|true|false|primary|secondary|success|danger|warning|info)$/;

/** A placeholder names the field, unless it is an example of what to enter. */
export function placeholderOffer(field: PageElement): Offer | undefined {
  const prompt = field.tag === 'select' ? (field.dom as HTMLSelectElement).options[0] : undefined;
  const text =
    field.attribute('placeholder') ??
    field.attribute('aria-placeholder') ??
    field.attribute('data-placeholder') ??
    (prompt && (prompt.value === '' || prompt.disabled) ? prompt.text : '');
  if (/[@\d/]|^(e\.?g\b|ex\.)|^\W*(enter|type( here)?|select|choose|please select)\W*$/i.test(text)) return undefined;
  return offer(field, text.replace(/^[\s-–—]+|[\s.…–—-]+$/g, ''), prompt ? 'its first option' : 'its placeholder');
}

function kindOf(field: PageElement): string | undefined {
  const purpose = field.keyword('autocomplete').split(' ').at(-1) ?? '';
  const kind = autofillFields.has(purpose) ? purpose : field.inputType;
  if (/^(text|number|range|checkbox|radio|)$/.test(kind)) return undefined;
  const spelt: Record<string, string> = {
    tel: 'phone',
    url: 'web address',
    bday: 'birthday',
    cc: 'card',
    exp: 'expiry',
  };
  return phraseOf(
    kind.replace(/[a-z]+/g, (word) => spelt[word] ?? word),
    /^local$/,
  );
}

/** What the field's code says that it is for. */
export function codeOffer(field: PageElement): Offer | undefined {
  // The choices of a set share their name.
  const names = isChoice(field) ? ['value', 'id', ...(field.role === 'radio' ? [] : ['name'])] : ['name', 'id'];
  const isQuery = /^(q|s|query)$/.test(field.keyword('name'));
  const phrase = names.map((name) => phraseOf(field.attribute(name), CODE_NOISE)).find(Boolean);
  const text = isQuery ? 'Search' : field.has('autocomplete') ? (kindOf(field) ?? phrase) : (phrase ?? kindOf(field));
  return englishOffer(field, text, 'its name or type');
}

/** An icon or a button that is joined to the field. */
function addOnOffer(field: PageElement): Offer | undefined {
  const { wrapper } = surroundingsOf(field);
  const group = field.parent;
  if (!group || !wrapper.contains(group) || group.end - group.order > 12 || isChoice(field)) return undefined;
  const buttons = group.descendants.filter((part) => part.role === 'button' && part.hasName);
  const icon = iconIn(group)?.text ?? '';
  // Other icons tell what a button does with the value, or whether it is valid.
  const kind =
    { Calendar: 'Date', Account: 'User name' }[icon] ?? /^(Search|Filter|Email|Phone|Time|Location)$/.exec(icon)?.[0];
  return (
    englishOffer(field, kind, 'its icon') ??
    inView(offer(field, buttons.length === 1 ? buttons[0]?.name : '', 'the button beside it'))
  );
}

/** "Sort by price" and "Sort by date" are answers to "Sort by". */
function optionsOffer(field: PageElement): Offer | undefined {
  const options = field.tag === 'select' ? [...(field.dom as HTMLSelectElement).options] : [];
  const [first = [], ...others] = options.map(({ text }) => text.split(' '));
  const length = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return length > 1 ? offer(field, first.slice(0, length).join(' '), 'its options') : undefined;
}

export function fieldOffer(field: PageElement): Offer | undefined {
  const beside = besideOffer(field);
  // A whole sentence is more often a remark than a label, unless it is something to agree to.
  const isRemark = !isChoice(field) && /\s.*\s.*\p{L}\.$/u.test(beside?.text ?? '');
  return (
    (field.tag === 'select' ? undefined : tooltipOffer(field)) ??
    (isRemark ? undefined : beside) ??
    placeholderOffer(field) ??
    cellOffer(field) ??
    codeOffer(field) ??
    beside ??
    optionsOffer(field) ??
    addOnOffer(field)
  );
}
