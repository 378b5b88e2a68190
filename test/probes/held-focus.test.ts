import { expect, test } from 'vitest';
import { checkedPages, codesOf } from '../harness/checked.js';

/** A dialog that gives focus back in the frame after it has gone to nothing, as React Aria's does. */
const dialogWith = (buttons, { drawsRing, canTakeFocus = false }) => `<!doctype html><html lang=en><title>Fares</title>
<style>#dialog button { outline: none } #dialog .ring { outline: 3px solid black }</style>
<main id=page><h1>Fares</h1><button id=opener aria-haspopup=dialog>Choose a day</button></main>
<div id=dialog role=dialog aria-label=Days hidden ${canTakeFocus ? 'tabindex=-1' : ''}>${buttons}</div>
<script>
  const [page, button, dialog] = ['page', 'opener', 'dialog'].map((id) => document.getElementById(id));
  function show(isShown) {
    dialog.hidden = !isShown;
    page.inert = isShown;
    (isShown ? dialog.querySelector('button') : button).focus();
  }
  button.onclick = () => show(true);
  dialog.onkeydown = ({ key }) => key === 'Escape' && show(false);
  dialog.addEventListener('focusin', ({ target }) => ${drawsRing} && target.classList.add('ring'));
  dialog.addEventListener('focusout', ({ target }) => {
    if (${drawsRing}) target.classList.remove('ring');
    requestAnimationFrame(() => !dialog.hidden && !dialog.contains(document.activeElement) && target.focus());
  });
</script>`;

const ONE = '<button>Monday</button>';
const TWO = `${ONE}<button>Tuesday</button>`;

const pages = checkedPages(
  () => ({
    ringOnTwo: dialogWith(TWO, { drawsRing: true }),
    ringInFocusable: dialogWith(ONE, { drawsRing: true, canTakeFocus: true }),
    ringOnOne: dialogWith(ONE, { drawsRing: true }),
    bareTwo: dialogWith(TWO, { drawsRing: false }),
    bareOne: dialogWith(ONE, { drawsRing: false }),
  }),
  { probes: 'all', rules: ['focus-visible'] },
);

test.for(['ringOnTwo', 'ringInFocusable'])('a ring is seen in a dialog that takes focus back: %s', (name) => {
  expect(pages[name].states).toHaveLength(1);
  expect(pages[name].findings).toEqual([]);
  expect(codesOf(pages[name])).toEqual([]);
});

test('a control that can never be seen without its ring is said to be unchecked', () => {
  expect(pages.ringOnOne.findings).toEqual([]);
  expect(codesOf(pages.ringOnOne)).toHaveLength(1);
  expect(pages.ringOnOne.incomplete[0].message).toContain('takes focus back');
});

test.for([
  ['bareTwo', 2],
  ['bareOne', 1],
])('the lack of a ring is found in such a dialog: %s', ([name, count]) => {
  expect(pages[name].findings.map(({ outcome }) => outcome)).toEqual(Array(count).fill('failed'));
});
