import { msg } from '../../messages/message.js';
import type { Modal, Trap } from '../../page/evidence.js';
import { cantTell, defineRule, fail, type Verdict } from '../rule.js';

function checkLoop({ stops, isOneWay, untried }: Trap): Verdict {
  const where = stops.length === 1 ? 'this element' : msg`the ${stops.length} stops that start here`;
  if (isOneWay)
    return cantTell(msg`Tab can’t get past ${where}, though Shift+Tab gets out. Can the keyboard reach what follows?`);
  const found = msg`Tab, Shift+Tab, Escape and the arrow keys all keep focus in ${where}`;
  if (untried) return cantTell(msg`${found}. Does ${untried} let it out?`);
  return fail(msg`${found}. Let Tab move on, or let Escape release it.`);
}

function checkModal({ holdsTab, closesOnEscape, hasNoExit }: Modal): Verdict | undefined {
  if (!holdsTab || closesOnEscape !== false || !hasNoExit) return;
  return fail(
    'The modal dialog that this opens keeps focus, ignores Escape, and has no button that the keyboard can reach. Give it one that closes it.',
  );
}

export const noKeyboardTrap = defineRule({
  id: 'no-keyboard-trap',
  summary: 'The keyboard can leave whatever it can enter',
  why: 'Someone who can’t use a mouse is stuck there, and must reload the page.',
  criteria: ['2.1.2'],
  techniques: ['G21', 'F10'],
  act: ['80af7b', 'a1b64e', 'ebe86a'],
  needs: ['keyboard'],
  uses: ['controls'],
  judges: ['trap', 'modal'],
  examples: {
    passed: '<label>Code <input></label>\n<a href="/help">Help</a>',
    failed:
      '<label>Code <input onkeydown="if (event.key === \'Tab\') event.preventDefault()"></label>\n<a href="/help">Help</a>',
  },

  targets: ({ evidence }) => [...new Set([...evidence.of('trap').keys(), ...evidence.of('modal').keys()])],
  check(element) {
    const { evidence } = element.page;
    const trap = evidence.of('trap').get(element);
    return trap ? checkLoop(trap) : checkModal(evidence.of('modal').get(element) ?? {});
  },
});
