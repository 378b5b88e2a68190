import { msg, sentences } from '../../messages/message.js';
import type { DeadKey } from '../../page/observations/in-use.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { MOVE_FOCUS, tabsWith } from './examples.js';
import { EXPECTATIONS, keyName, mention } from './phrases.js';

function judge({ key, on, expects, unreached, isSkipped }: DeadKey): Verdict {
  const [name, where] = [keyName(key), mention(on)];
  const remedy = msg`It should ${EXPECTATIONS[expects]}. Handle it in a keydown listener.`;
  if (!unreached)
    return fail(sentences(msg`${name} on ${where} did nothing, and no other key does what a click does.`, remedy));
  if (isSkipped)
    return fail(
      msg`${name} passes over ${mention(unreached)}, and no other key reaches it. Let the arrow keys stop at each item.`,
    );
  return fail(sentences(msg`${name} on ${where} did nothing, and no other key reaches ${mention(unreached)}.`, remedy));
}

export const widgetKeys = defineRule({
  id: 'widget-keys',
  summary: 'Tabs, menus, lists, sliders and other widgets can be used with keys',
  why: 'A role promises certain keys, and only a script can keep that promise. Without it, part of the widget is for the mouse alone.',
  criteria: ['2.1.1'],
  techniques: ['G202', 'SCR20'],
  needs: ['controls'],
  judges: ['deadKey', 'takesNoFocus'],
  examples: { passed: tabsWith(MOVE_FOCUS), failed: tabsWith('') },

  targets: ({ evidence }) => [...new Set([...evidence.of('deadKey').keys(), ...evidence.of('takesNoFocus').keys()])],
  check(widget) {
    const deadKey = widget.page.evidence.of('deadKey').get(widget);
    return deadKey
      ? judge(deadKey)
      : fail(msg`This ${widget.role} takes no focus, so no key can change its value. Give it tabindex="0".`);
  },
});
