import { type Message, msg, sentences } from '../../messages/message.js';
import { compositeAround } from '../../page/composites.js';
import type { ToldState, UntoldChange } from '../../page/observations/in-use.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';
import { keyName, mention } from './phrases.js';

const CHANGES: Record<ToldState, string> = {
  expanded: 'showed or hid content',
  selected: 'changed which item is shown as selected',
  pressed: 'changed whether it is shown as on',
  checked: 'changed what is shown as checked',
  value: 'changed the value on the screen',
  sort: 'changed how the table is shown to be sorted',
  active: 'moved the highlight to another item',
};

function whatIsTold({ state, stale, on }: UntoldChange): Message {
  if (state === 'value' && !on.role)
    return 'A screen reader is told nothing. Give it role="slider", a name and aria-valuenow.';
  if (state === 'active')
    return 'A screen reader is told nothing. Move focus to that item, or point at it with aria-activedescendant.';
  const attribute = state === 'value' ? 'aria-valuenow' : `aria-${state}`;
  return stale
    ? msg`A screen reader is still told ${attribute}=${quote(stale)}. Update it whenever the screen changes.`
    : msg`A screen reader is told nothing. Set ${attribute}, and update it whenever the screen changes.`;
}

const example = (told: string): string =>
  `<button type="button" aria-expanded="false" onclick="piers.hidden = !piers.hidden${told}">Piers</button>\n` +
  '<p id="piers" hidden>North and south</p>';

export const stateExposed = defineRule({
  id: 'state-exposed',
  summary: 'A control’s state changes for screen readers when it changes on the screen',
  why: 'Someone who can’t see the page is told that a menu is closed while it is open, or never learns which choice is on.',
  criteria: ['4.1.2'],
  techniques: ['ARIA5', 'G10', 'F15'],
  needs: ['controls'],
  judges: ['untoldChange'],
  examples: { passed: example('; this.ariaExpanded = !piers.hidden'), failed: example('') },

  ...judging('untoldChange', (control, change) => {
    const { key, on, state } = change;
    const found = key
      ? msg`${keyName(key)} on ${mention(on)} ${CHANGES[state]}.`
      : msg`A click on ${mention(on)} ${CHANGES[state]}.`;
    // The items of one set are mended together.
    const set = compositeAround(control) ?? (control.parent?.tag === 'li' ? control.parent.parent : control.parent);
    const isOfSet = state === 'selected' || (state === 'pressed' && !change.stale) || control.role === 'radio';
    return fail(sentences(found, whatIsTold(change)), isOfSet ? { pattern: `${state} ${set?.order}` } : undefined);
  }),
});
