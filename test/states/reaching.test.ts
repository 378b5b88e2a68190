import { describe, expect, test } from 'vitest';
import { checkedPages, codesOf, outline } from '../harness/checked.js';
import { expectJapanese } from '../harness/japanese.js';
import { pageOf, shadow } from '../harness/markup.js';
import { customModal } from '../harness/modals.js';

const FAULT = '<img id="fault" src="data:," width="30" height="30">';
const ROOM =
  '<style>button, input, select, summary, a { min-height: 28px; margin: 4px; display: inline-block }</style>';
const disclosure = (name, content, id = 'more') =>
  `<button type="button" aria-expanded="false" aria-controls="${id}"
    onclick="const panel = this.getRootNode().getElementById('${id}'); panel.hidden = !panel.hidden; this.ariaExpanded = !panel.hidden">${name}</button>
   <div id="${id}" hidden>${content}</div>`;
const routesOf = (pages) =>
  Object.fromEntries(Object.entries(pages).map(([name, markup]) => [name, pageOf(markup, ROOM)]));
const namesOf = ({ states = [] }) => states.map(({ name }) => name);

describe('a fault is found once, with the way to it, behind', () => {
  const cases = {
    wizard: [
      `<div id="view"></div><script>let step = 0;
  const draw = () => { view.innerHTML = '<h2>' + ['Who', 'When', 'Where'][step] + '</h2>' + (step === 2 ? '${FAULT}' : '') };
  draw()</script><button type="button" onclick="step = Math.min(step + 1, 2); draw()">Next</button>`,
      'Click the button "Next", then click the button "Next"',
    ],
    details: [`<details><summary>More</summary>${FAULT}</details>`, 'Click the element "More"'],
    disclosure: [disclosure('More', FAULT), 'Click the button "More"'],
    popover: [
      `<button type="button" popovertarget="more">More</button><p id="more" popover>${FAULT}</p>`,
      'Click the button "More"',
    ],
    timer: [
      `<button type="button" onclick='setTimeout(() => more.innerHTML = \`${FAULT}\`, 1500)'>More</button><p id="more"></p>`,
      'Click the button "More"',
    ],
    request: [
      `<button type="button" onclick="fetch('/part.txt').then((got) => got.text()).then((text) => more.innerHTML = text)">More</button><p id="more"></p>`,
      'Click the button "More"',
    ],
    fade: [
      `<button type="button" onclick="fade(performance.now())">More</button><p id="more" hidden>Fares ${FAULT}</p><script>
      function fade(start) {
        const share = Math.min((performance.now() - start) / 900, 1);
        more.hidden = false;
        more.style.opacity = 0.1 + share * 0.9;
        if (share < 1) requestAnimationFrame(() => fade(start));
      }</script>`,
      'Click the button "More"',
    ],
    modal: [customModal({ content: FAULT }), 'Click the button "Terms"'],
    nested: [
      disclosure('Fares', disclosure('Pets', FAULT, 'inner')),
      'Click the button "Fares", then click the button "Pets"',
    ],
    toast: [
      `<button type="button" onclick='note.innerHTML = \`Saved ${FAULT}\`; setTimeout(() => note.innerHTML = "", 1200)'>Save</button><p id="note" role="status"></p>`,
      'Click the button "Save"',
    ],
    select: [
      `<label>Ticket <select onchange="more.hidden = this.selectedIndex === 0"><option>Single<option>Return</select></label><p id="more" hidden>${FAULT}</p>`,
      'Choose "Return" in the combobox "Ticket"',
    ],
    search: [
      `<input type="search" aria-label="Port" oninput="more.hidden = this.value.length < 3"><p id="more" hidden>${FAULT}</p>`,
      'Type "the" in the search field "Port"',
    ],
    entry: [
      `<input aria-label="Task" onkeydown="if (event.key === 'Enter' && this.value) more.hidden = false"><p id="more" hidden>${FAULT}</p>`,
      'Type "Test" in the field "Task", then press Enter on the field "Task"',
    ],
    wrong: [
      `<form novalidate onsubmit="more.hidden = !mail.value; return false"><input id="mail" type="email" aria-label="Mail"><button>Send</button></form><p id="more" role="alert" hidden>${FAULT}</p>`,
      'Type "x" in the field "Mail", then click the button "Send"',
    ],
    router: [
      `<a href="/router/fares" onclick='history.pushState(null, "", this.href); document.title = "Fares"; view.innerHTML = \`${FAULT}\`; return false'>Fares</a><div id="view"></div>`,
      'Click the link "Fares"',
    ],
    phone: [
      `<style>@media (min-width: 600px) { nav { display: none } }</style><nav>${disclosure('Menu', FAULT)}</nav>`,
      'Make the window 375 pixels wide, then click the button "Menu"',
    ],
    component: [`<div>${shadow(ROOM + disclosure('More', FAULT))}</div>`, 'Click the button "More"'],
    frame: ['<iframe title="Fares" src="/inner.html"></iframe>', 'Click the button "More"'],
  };
  const reports = checkedPages(
    () => ({
      ...routesOf(Object.fromEntries(Object.entries(cases).map(([name, [markup]]) => [name, markup]))),
      'part.txt': FAULT,
      'inner.html': pageOf(disclosure('More', FAULT), ROOM),
    }),
    { probes: 'all' },
  );

  test.for(Object.keys(cases))('%s', (name) => {
    const { findings, untested } = reports[name];
    expect(findings.map(({ rule, state }) => [rule, state?.name])).toEqual([['image-name', cases[name][1]]]);
    expect(reports[name].states).toContainEqual(findings[0].state);
    expect([untested, codesOf(reports[name])]).toEqual([[], []]);
    expectJapanese(findings);
  });

  test('a finding has its line, and steps that name their elements', () => {
    const [{ source, state }] = reports.nested.findings;
    expect(source.line).toBeGreaterThan(1);
    expect(state.steps).toEqual([
      { action: 'click', role: 'button', name: 'Fares', selector: expect.any(String) },
      { action: 'click', role: 'button', name: 'Pets', selector: '#more > button' },
    ]);
    expect(reports.phone.findings[0].state.viewport).toEqual({ width: 375, height: 667 });
    expect(reports.frame.findings[0].state.steps[0].selector).toBe('iframe >>> button');
  });
});

describe('a state gets the probes too', () => {
  const cases = {
    'text-contrast': '<p id="fault" style="color: #fff; box-shadow: inset 0 0 0 99px #ccc">Fares</p>',
    'focus-visible': '<a id="fault" href="/fares" style="outline: none">Fares</a>',
    'hovered-text-contrast': '<style>#fault:hover { color: #ccc }</style><a id="fault" href="/fares">Fares</a>',
    'field-edge-contrast':
      '<p>Who sails?</p><p>One name</p><label>Name <input id="fault" style="border: 1px solid #eee"></label>',
    'keyboard-operable': '<div id="fault" onclick="this.title = 1">Book</div>',
    reflow:
      '<p id="fault" style="width: 700px">Dogs travel free on every crossing of the day, if they are kept on a lead.</p>',
  };
  const reports = checkedPages(
    () =>
      routesOf(
        Object.fromEntries(
          Object.entries(cases).flatMap(([rule, content]) => [
            [`${rule}-in-panel`, disclosure('More', content)],
            [`${rule}-in-modal`, customModal({ content }).replace('margin: 90px', 'margin: 9px')],
          ]),
        ),
      ),
    { probes: 'all' },
  );

  test.for(
    Object.keys(cases).flatMap((rule) => [
      [rule, 'panel'],
      [rule, 'modal'],
    ]),
  )('%s in a %s', ([rule, where]) => {
    expect(outline(reports[`${rule}-in-${where}`])).toEqual([`${rule} #fault`]);
  });
});

describe('a pop-up that closes when focus leaves it', () => {
  const menu = (style) => `<div id="box"><button type="button" id="opener" aria-expanded="false">Trips</button>
    <div id="links" hidden style="position: absolute; background: #fff"><a id="fault" href="/a" ${style}>Islands</a> <a href="/b">Towns</a></div></div><script>
    const show = (isOn) => { links.hidden = !isOn; document.getElementById('opener').ariaExpanded = isOn };
    document.getElementById('opener').onclick = () => show(links.hidden);
    box.addEventListener('focusout', ({ relatedTarget }) => box.contains(relatedTarget) || show(false));</script>`;
  const reports = checkedPages(() => routesOf({ well: menu(''), bare: menu('style="outline: none"') }), {
    probes: 'all',
  });

  test('has its focus indicators judged', () => {
    expect([outline(reports.well), codesOf(reports.well)]).toEqual([[], []]);
    expect([outline(reports.bare), codesOf(reports.bare)]).toEqual([['focus-visible #fault'], []]);
  });
});

describe('states are known by their structure', () => {
  const DIALOG = `<dialog id="editor" aria-label="Edit"><p id="who"></p>${FAULT}<form method="dialog"><button>Close</button></form></dialog>`;
  const rows = Array.from(
    { length: 200 },
    (_, index) =>
      `<tr><th scope="row">Boat ${index}<td><button type="button" onclick="who.textContent = this.textContent; editor.showModal()">Edit boat ${index}</button>`,
  );
  const reports = checkedPages(
    () =>
      routesOf({
        rows: `<table><tr><th>Boat<th>Action</tr>${rows.join('')}</table>${DIALOG}`,
        twice: `<button type="button" onclick="editor.showModal()">Edit</button><button type="button" onclick="editor.showModal()">Change</button>${DIALOG}`,
        calendar: `<button type="button" onclick="draw(++month)">Next month</button><div id="days" aria-live="polite"></div><script>
          let month = 0;
          const draw = () => { days.innerHTML = '<h2>' + new Date(2030, month).toLocaleString('en', { month: 'long' }) + '</h2>' + '<span>1</span> '.repeat(28 + (month % 3)) };
          draw()</script>`,
        restless: `<p id="clock"></p><p id="tip"></p><button type="button" onclick="count = 0">Pause</button><script>
          let count = 0;
          setInterval(() => { clock.textContent = Date.now(); tip.innerHTML = ['Book <b>early</b>', 'Bring <i>boots</i>'][count++ % 2] }, 400)</script>`,
        drawer: `<button type="button" onclick="drawer.hidden = false; drawer.role = 'dialog'">Filters</button>
          <div id="drawer" aria-label="Filters" hidden><button type="button" aria-pressed="yes">Direct</button></div>`,
        known: `<img src="data:," width="30" height="30">${disclosure('More', 'Fares')}${disclosure('Less', 'Times', 'less')}`,
      }),
    { probes: 'all' },
  );

  test('200 like rows have one dialog', () => {
    expect(namesOf(reports.rows)).toEqual(['Click the button "Edit boat 0"']);
    expect(outline(reports.rows)).toEqual(['image-name #fault']);
    expect(codesOf(reports.rows)).toEqual([]);
  });

  test('a dialog with two openers is one state', () => {
    expect(namesOf(reports.twice)).toEqual(['Click the button "Edit"']);
    expect(outline(reports.twice)).toEqual(['image-name #fault']);
  });

  test.for(['calendar', 'restless'])('a %s page has no other', (name) => {
    expect(namesOf(reports[name])).toEqual([]);
    expect(codesOf(reports[name])).toEqual([]);
  });

  test('a fault in hidden markup is not repeated once that has become a dialog', () => {
    expect(namesOf(reports.drawer)).toContain('Click the button "Filters"');
    expect(reports.drawer.findings.filter(({ message }) => message.includes('"yes"'))).toHaveLength(1);
  });

  test('a fault that shows as the page loads has no state, and is not repeated', () => {
    expect(namesOf(reports.known)).toEqual(['Click the button "More"', 'Click the button "Less"']);
    expect(reports.known.findings.map(({ rule, state }) => [rule, state])).toEqual([['image-name', undefined]]);
  });
});

describe('what was not reached makes a page incomplete', () => {
  const deep = disclosure('One', disclosure('Two', disclosure('Three', FAULT, 'third'), 'second'));
  const pages = () => routesOf({ deep });
  const shallow = checkedPages(pages, { probes: 'all', depth: 2 });
  const few = checkedPages(pages, { probes: 'all', maxStates: 1 });
  const exact = checkedPages(
    () => ({
      ...pages(),
      ...routesOf({
        covered: `<div style="position: relative"><div onclick="this.title = 1">More</div><div style="position: absolute; inset: 0"></div></div>`,
      }),
    }),
    { probes: 'all', depth: 3, maxStates: 3 },
  );

  test('by the depth', () => {
    expect([namesOf(shallow.deep).length, codesOf(shallow.deep), outline(shallow.deep)]).toEqual([
      2,
      ['depth-limit'],
      [],
    ]);
  });

  test('by the number of states', () => {
    expect([namesOf(few.deep).length, codesOf(few.deep)]).toEqual([1, ['state-limit']]);
  });

  test('but not by a bound that it only meets', () => {
    expect([codesOf(exact.deep), outline(exact.deep)]).toEqual([[], ['image-name #fault']]);
  });

  test('by a control that can’t be operated', () => {
    expect(codesOf(exact.covered)).toEqual(['control-not-operated']);
    expect(exact.covered.incomplete[0].message).toContain('the element "More"');
  });
});

describe('progress', () => {
  const counts = [];
  checkedPages(() => routesOf({ two: disclosure('Fares', 'Cheap') + disclosure('Times', 'Hourly', 'times') }), {
    probes: 'all',
    onProgress: ({ done, states }) => counts.push([done, states]),
  });

  test('counts states', () => {
    expect(counts).toEqual([
      [0, undefined],
      [0, 1],
      [0, 2],
      [1, 2],
    ]);
  });
});

describe('the default level', () => {
  const reports = checkedPages(
    () => routesOf({ closed: disclosure('More', FAULT), plain: '<a href="/fares">Fares</a>' }),
    {
      probes: 'safe',
    },
  );

  test('opens nothing, and counts what it could', () => {
    expect(reports.closed).toMatchObject({ findings: [], unopened: 1 });
    expect([reports.closed.states, reports.plain.unopened]).toEqual([undefined, undefined]);
  });
});
