import { msg } from '../../messages/message.js';
import { leadingTextOf } from '../../page/text.js';
import { attemptWords } from '../attempts.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';

const WARNS = /\b(will|automatically|immediately|reloads?|redirects?|refreshes|submits|opens|takes you|loads|goes)\b/i;

export const inputKeepsContext = defineRule({
  id: 'input-keeps-context',
  summary: 'Changing a field does not leave the page or submit the form',
  why: 'Arrow keys change a list’s value at each step, so someone on a keyboard is sent away before they have chosen.',
  criteria: ['3.2.2'],
  techniques: ['G80', 'G13', 'F36', 'F37'],
  needs: ['controls'],
  judges: ['changeEffect'],
  examples: {
    passed:
      '<form><label>Pier <select name="pier"><option>North<option>South</select></label> <button>Show</button></form>',
    failed:
      '<form><label>Pier <select name="pier" onchange="form.submit()"><option>North<option>South</select></label></form>',
  },

  ...judging('changeEffect', (field, attempt) => {
    const found = msg`When this field changes, a script ${attemptWords[attempt]}`;
    const around = field.parent?.tag === 'label' ? field.parent.parent : field.parent;
    if (WARNS.test(`${field.name} ${field.description}`)) return;
    // G13: that is allowed where people are told of it beforehand.
    if (around && WARNS.test(leadingTextOf(around, 300)))
      return cantTell(msg`${found}. Does the text before the field say so?`);
    return fail(msg`${found}. Leave that to a button, or say so in the field’s label.`);
  }),
});
