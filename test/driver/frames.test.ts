import { expect, test } from 'vitest';
import { checkedPages, outline } from '../harness/checked.js';
import { pageOf, shadow } from '../harness/markup.js';
import { respond } from '../harness/server.js';
import { apartFromProbes } from '../harness/untested.js';

const frame = (attributes) => `<iframe id="frame" title="Timetable" ${attributes}></iframe>`;
const FAR_DOWN = '<div style="height: 20000px"></div>';
const IN_FRAME = ['button-name #frame >>> #fault'];

const reports = checkedPages(({ origin, otherSite }) => ({
  'inner.html': '<!doctype html><button id="fault"></button>',
  'middle.html': `<!doctype html>${frame(`src="${origin}/inner.html"`)}`,
  'scripted.html': `<!doctype html><body><script>setTimeout(() => { document.body.innerHTML = '<button id="fault"></button>' }, 300)</script>`,
  'white.html': '<!doctype html><p style="color: #fff">Opening hours</p>',
  'refusing.html': respond('<button></button>', { 'x-frame-options': 'deny' }),
  'notes.txt': respond('Plain text', { 'content-type': 'text/plain' }),
  'same-origin': pageOf(frame('src="/inner.html"')),
  'cross-origin': pageOf(frame(`src="${otherSite}/inner.html"`)),
  srcdoc: pageOf(frame('srcdoc="<button id=fault></button>"')),
  sandboxed: pageOf(frame('sandbox src="/inner.html"')),
  lazy: pageOf(FAR_DOWN + frame('loading="lazy" src="/inner.html"')),
  'lazy-cross-origin': pageOf(FAR_DOWN + frame(`loading="lazy" src="${otherSite}/inner.html"`)),
  'lazy-by-script': pageOf(`${FAR_DOWN}${frame('data-src="/inner.html"')}<script>
    new IntersectionObserver(([{ isIntersecting, target }]) => {
      if (isIntersecting && !target.src) target.src = target.dataset.src;
    }).observe(document.querySelector('iframe'))</script>`),
  'rendered-late': pageOf(frame(`src="${otherSite}/scripted.html"`)),
  nested: pageOf(frame(`src="${otherSite}/middle.html"`)),
  'in-shadow-root': pageOf(`<div id="host">${shadow(frame(`src="${otherSite}/inner.html"`))}</div>`),
  hidden: pageOf(frame(`hidden src="${otherSite}/inner.html"`)),
  'on-dark': pageOf(`<div style="background: #123">${frame(`src="${otherSite}/white.html"`)}</div>`),
  'on-grey': pageOf(`<div style="background: #aaa">${frame(`src="${otherSite}/white.html"`)}</div>`),
  refused: pageOf(frame(`src="${otherSite}/refusing.html"`)),
  text: pageOf(frame('src="/notes.txt"')),
  frameset: pageOf(
    '<html lang="en"><title>Atlas</title><frameset><frame id="frame" title="Map" src="/inner.html"></frameset></html>',
  ),
}));

test.for([
  'same-origin',
  'cross-origin',
  'srcdoc',
  'sandboxed',
  'lazy',
  'lazy-cross-origin',
  'lazy-by-script',
  'rendered-late',
  'frameset',
])('a frame is checked, and needs no title or language of its own: %s', (name) => {
  expect(outline(reports[name])).toEqual(IN_FRAME);
  expect(apartFromProbes(reports[name].untested)).toEqual([]);
});

test('selectors step through each frame and shadow root', () => {
  expect(outline(reports.nested)).toEqual(['button-name #frame >>> #frame >>> #fault']);
  expect(outline(reports['in-shadow-root'])).toEqual(['button-name #host >>> #frame >>> #fault']);
});

test.for(['hidden', 'text'])('a frame with no page to see is passed over: %s', (name) => {
  expect(outline(reports[name])).toEqual([]);
  expect(apartFromProbes(reports[name].untested)).toEqual([]);
});

test('text in a transparent frame is judged against the page behind it', () => {
  expect(outline(reports['on-dark'])).toEqual([]);
  expect(reports['on-grey'].findings).toMatchObject([{ message: expect.stringContaining('#fff on #aaa') }]);
});

test('a frame that did not load is listed as untested', () => {
  expect(apartFromProbes(reports.refused.untested)).toEqual([
    expect.objectContaining({
      rule: '*',
      code: 'frame-unchecked',
      reason: expect.stringContaining('#frame was not checked'),
    }),
  ]);
});
