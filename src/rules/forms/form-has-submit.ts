import { msg } from '../../messages/message.js';
import { selectAll } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { treeFact } from '../../page/facts.js';
import { insert, suggest } from '../fixes.js';
import { englishOffer } from '../offers/offer.js';
import { defineRule, fail } from '../rule.js';

/** HTML §4.10.17.3: a button belongs to the form that its `form` attribute names, or else to the one around it. */
const formsWithSubmit = treeFact(
  (tree) =>
    new Set<Element | null>(
      (selectAll(tree, 'button, input') as HTMLButtonElement[])
        .filter(({ type }) => /^(submit|image)$/.test(type))
        .map(({ form }) => form),
    ),
);

/** Component libraries submit the form from a button in a shadow root. */
const isCustomSubmit = (part: PageElement, form: PageElement): boolean =>
  part.tag.includes('-')
    ? part.keyword('type') === 'submit'
    : part.tree !== form.tree && part.tag === 'button' && part.keyword('type') === 'submit';

export const formHasSubmit = defineRule({
  id: 'form-has-submit',
  summary: 'Forms have a submit button',
  why: 'Without one, people can’t tell how the form is sent, and it may be sent before they are ready.',
  techniques: ['H32'],
  examples: {
    passed: '<form><label>Pier <input name="pier"></label> <button>Find</button></form>',
    failed: '<form><label>Pier <input name="pier"></label></form>',
  },

  targets: (page) => page.withTag('form').filter((form) => form.isExposed),
  check(form) {
    if (formsWithSubmit(form).has(form.node)) return;
    const parts = form.descendants;
    if (parts.some((part) => isCustomSubmit(part, form))) return;
    // A form of hidden values alone is a script's, and nobody fills it in.
    if (parts.length > 0 && parts.every(({ inputType }) => inputType === 'hidden')) return;
    return fail('This form has no submit button. Add a <button type="submit">.');
  },
  fix(form) {
    // Without an action, or with a button of another type, a script is in charge of sending it.
    const isPlain = form.keyword('action') && !form.descendants.some(({ role }) => role === 'button');
    const searches = form.role === 'search' || form.descendants.some(({ role }) => role === 'searchbox');
    const label = isPlain && englishOffer(form, searches ? 'Search' : 'Submit', '');
    if (!label) return undefined;
    return suggest(
      msg`Add a "${label.text}" button.`,
      insert(form, 'end', { tag: 'button', attributes: { type: 'submit' }, text: label.text }),
    );
  },
});
