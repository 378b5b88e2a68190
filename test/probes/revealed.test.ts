import { expect, test } from 'vitest';
import { checkedPages, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { customModal } from '../harness/modals.js';

const FAULT = '<img id="fault" src="data:,">';
const pages = {
  details: `<details><summary>More</summary>${FAULT}</details>`,
  disclosure: `<button type="button" aria-expanded="false" onclick="more.hidden = !more.hidden; this.ariaExpanded = !more.hidden">More</button><p id="more" hidden>${FAULT}</p>`,
  popover: `<button type="button" popovertarget="more">More</button><p id="more" popover>${FAULT}</p>`,
  rendered: `<button type="button" onclick='setTimeout(() => more.innerHTML = \`${FAULT}\`, 200)'>More</button><p id="more"></p>`,
  modal: customModal({ content: FAULT }),
};
const PALE = '<p id="pale" style="color: #fff; box-shadow: inset 0 0 0 99px #ccc">Fares</p>';

const FADING = `<button type="button" onclick="fade(performance.now())">More</button><p id="more" hidden>Fares ${FAULT}</p><script>
  function fade(start) {
    const share = Math.min((performance.now() - start) / 900, 1);
    more.hidden = false;
    more.style.opacity = 0.1 + share * 0.9;
    if (share < 1) requestAnimationFrame(() => fade(start));
  }</script>`;
const others = { pale: `<details><summary>More</summary>${PALE}</details>`, fading: FADING };

const reports = checkedPages(
  () => Object.fromEntries(Object.entries({ ...pages, ...others }).map(([name, markup]) => [name, pageOf(markup)])),
  { probes: 'all' },
);

test.for(Object.keys(pages))('what a control reveals is audited, once: %s', (name) => {
  expect(outline(reports[name])).toEqual(['image-name #fault']);
  expect(reports[name].findings[0].message).toMatch(/Shown by operating "(More|Terms)"/);
  expect(reports[name].untested).toEqual([]);
});

test('what a script fades in is judged once it has arrived', () => {
  expect(outline(reports.fading)).toEqual(['image-name #fault']);
});

test('revealed text is photographed', () => {
  expect(reports.pale.findings).toMatchObject([
    { selector: '#pale', outcome: 'failed', message: expect.stringMatching(/on screen|faintest/) },
  ]);
});
