// The matchers in jsdom, beside jest-axe.
import { JSDOM } from 'jsdom';
import { domMatchers } from '../src/matchers/dom-matchers.js';
import { Template } from '../src/snapshot/comparison.js';
import { rounded } from './rounds.js';

const CALLS = 10;
const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');

const CARD = `<article><img src="boat.png" alt="A red rowing boat"><h3><a href="/boat">Rowing boat</a></h3>
    <p>Seats <strong>two</strong></p><ul>${times(3, (index) => `<li>Feature ${index}</li>`)}</ul>
    <button aria-pressed="false"><svg aria-hidden="true"><path d="M0 0"/></svg><span>Save</span></button></article>`;

const components = {
  'a sign-up form': `<form aria-labelledby="title"><h2 id="title">Sign up</h2>
    ${times(4, (index) => `<div class="field"><label for="f${index}">Field ${index}</label><input id="f${index}" aria-describedby="h${index}" required><p id="h${index}">A hint</p></div>`)}
    <label><input type="checkbox"> I agree to the <a href="/terms">terms</a></label>
    <select aria-label="Country"><option>Chile</option><option>Japan</option></select><button>Sign up</button></form>`,
  'a product card': CARD,
  'the card with a style sheet': `<style>
    ${times(200, (index) => `.css-${index} { display: flex; color: #333; padding: ${index}px }`)}
    article { display: grid } li { display: inline-block } button { display: flex; text-transform: uppercase }
    </style>${CARD}`,
  'a table of 20 rows': `<table><caption>Orders</caption><thead><tr><th>Order</th><th>Total</th><th>Action</th></tr></thead>
    <tbody>${times(20, (index) => `<tr><th scope="row">No. ${index}</th><td>${index}.00</td><td><button>Cancel ${index}</button></td></tr>`)}</tbody></table>`,
};

/** For each component, the jobs of Curbcut and of jest-axe. Each call gets a fresh copy, as in a test. */
async function matcherJobs() {
  const { window } = new JSDOM('<!doctype html>', { pretendToBeVisual: true });
  // jest-axe reads these as it loads.
  Object.assign(globalThis, { window, document: window.document, Node: window.Node, NodeList: window.NodeList });
  const { axe, toHaveNoViolations } = (await import('jest-axe')).default;
  const contenders = [
    (container) => domMatchers().toBeAccessible(container),
    async (container) =>
      toHaveNoViolations.toHaveNoViolations(await axe(container, { rules: { region: { enabled: false } } })),
  ];
  const jobOf = (markup, assert) => async () => {
    let time = 0;
    for (let call = 0; call < CALLS; call++) {
      // jsdom would keep the sheet if its parent were removed.
      window.document.querySelector('style')?.remove();
      window.document.body.innerHTML = `<div>${markup}</div>`;
      const start = performance.now();
      const { pass, message } = await assert(window.document.body.firstChild);
      time += performance.now() - start;
      if (!pass) throw new Error(message());
    }
    return { time: time / CALLS, elements: window.document.body.querySelectorAll('*').length };
  };
  return Object.fromEntries(
    Object.entries(components).map(([name, markup]) => [
      `jsdom, ${name}`,
      contenders.map((each) => jobOf(markup, each)),
    ]),
  );
}

/** Parses and compares a template of like items, every tenth of which is wrong, at two sizes. */
function templateJobs() {
  const item = (text) => ({ role: 'listitem', name: '', states: [], unwritten: [], properties: {}, children: [text] });
  return [500, 5000].map((count) => () => {
    const nodes = Array.from({ length: count }, (_, index) => item(index % 10 ? 'In stock' : 'Sold out'));
    const start = performance.now();
    const template = new Template('- listitem: /In stock/\n'.repeat(count));
    if (template.matches(nodes) || !template.differenceFrom(nodes)) throw new Error('The template must fail.');
    return { time: performance.now() - start, elements: count };
  });
}

export async function matcherTable({ medians }) {
  const table = {};
  for (const [name, jobs] of Object.entries(await matcherJobs())) {
    const [ours, axe] = await medians(jobs);
    table[name] = {
      elements: ours.elements,
      'Curbcut ms': rounded(ours.time),
      'jest-axe ÷ Curbcut': rounded(axe.time / ours.time),
    };
  }
  const [small, large] = await medians(templateJobs());
  table['a template that fails'] = {
    elements: large.elements,
    'Curbcut ms': rounded(large.time),
    '÷ a tenth of it': rounded(large.time / small.time),
  };
  return table;
}
