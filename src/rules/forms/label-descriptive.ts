import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { allLabelsOf, fieldsOf, groupAround } from './fields.js';
import { isSeen, seenTextOf } from './surroundings.js';

export const labelDescriptive = defineRule({
  id: 'label-descriptive',
  summary: 'Labels say what their fields are for',
  why: 'A label that is vague or wrong makes people guess what to enter.',
  criteria: ['2.4.6'],
  techniques: ['G131'],
  act: ['cc0f0a'],
  isManual: true,
  examples: { passed: '<p>Seats are sold on board.</p>', cantTell: '<label>Number <input name="seats"></label>' },

  targets: (page) => fieldsOf(page).filter(isSeen),
  check(field) {
    const labels = allLabelsOf(field).filter((label) => isSeen(label) || seenTextOf(label));
    const text = labels.map(seenTextOf).join(' ').trim() || field.name;
    if (labels.length === 0 || !text) return;
    const group = groupAround(field)?.name;
    const name = field.attribute('name');
    const key = [text, group, name].join(' ');
    const label = group ? msg`${quote(text)} in the group ${quote(group)}` : quote(text);
    const subject = name ? msg`this field (name=${quote(name)})` : 'this field';
    return cantTell(
      sentences(
        msg`Does the label ${label}, with what can be seen around it, say what ${subject} is for?`,
        'If not, reword it.',
      ),
      { key, pattern: key },
    );
  },
});
