import { describe, expect, test } from 'vitest';
import { BAD, checkedPages, codesOf, failedRules, RULES_OF_BAD } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { respond } from '../harness/server.js';

const rules = [...RULES_OF_BAD, 'text-contrast', 'focus-visible', 'no-keyboard-trap', 'page-has-main'];
const script = (text) => respond(text, { 'content-type': 'text/javascript' });
const told = [];
const noting = (request, response) => {
  told.push(request.url);
  response.end();
};

describe('a page that loads behind a dialog', () => {
  const BEHIND = `<h1>Ferries</h1>${BAD}<p id="faint" style="color: #ccc">Timetable</p><a id="bare" href="/" style="outline: none">Fares</a>`;
  const ASKING = `<p>We use cookies.</p><img id="seal" src="a.png" width="9" height="9">
    <button id="yes" onclick="fetch('/told.txt?click')">Accept</button>`;
  const SHADE = 'position: fixed; inset: 0; background: #0008';
  const BOX = `<div id="box" role="dialog" aria-modal="true" aria-label="Cookies" style="position: fixed; inset: 30%; background: #fff">${ASKING}</div>`;
  const documentOf = (body) => `<!doctype html><html lang="en"><title>Ferries</title><body>${body}</body></html>`;
  const dialogs = {
    native: documentOf(`<main>${BEHIND}</main><dialog id="box" aria-label="Cookies">${ASKING}</dialog>
      <script>box.showModal(); box.onclose = box.oncancel = () => fetch('/told.txt?close')</script>`),
    inert: documentOf(`<main inert>${BEHIND}</main>${BOX}`),
    'inert-beside-banner': documentOf(`<main inert>${BEHIND}</main><div>${ASKING}</div>`),
    'hidden-and-trapped':
      documentOf(`<main aria-hidden="true" style="filter: blur(3px)">${BEHIND}</main><div style="${SHADE}"></div>${BOX}
      <script>
        document.body.style.cssText = 'overflow: hidden; pointer-events: none'; box.style.pointerEvents = 'auto';
        addEventListener('keydown', (event) => { if (event.key === 'Tab') { event.preventDefault(); yes.focus() } }, true);
        addEventListener('focusin', () => yes.focus());
      </script>`),
    'plain-layer': documentOf(
      `<main>${BEHIND}</main><div style="${SHADE}"><div style="background: #fff">${ASKING}</div></div>`,
    ),
    'shade-by-pseudo-element': documentOf(
      `<style>#wrap::before { content: ''; ${SHADE} }</style><main>${BEHIND}</main><div id="wrap">${BOX}</div>`,
    ),
    'in-shadow-root': documentOf(`<main>${BEHIND}</main><div id="host"></div><script>
      host.attachShadow({ mode: 'open' }).innerHTML = \`<dialog aria-label="Cookies">${ASKING}</dialog>\`;
      host.shadowRoot.firstChild.showModal();
      host.shadowRoot.firstChild.onclose = () => fetch('/told.txt?close');
    </script>`),
  };
  const reports = checkedPages(
    () => ({
      ...dialogs,
      'told.txt': noting,
      'comes-back': documentOf(`<main>${BEHIND}</main><script>
        function ask() {
          const box = document.body.appendChild(document.createElement('dialog'));
          box.textContent = 'We use cookies.';
          box.showModal();
          new MutationObserver((_, observer) => { observer.disconnect(); ask() }).observe(box, { attributes: true });
        }
        ask();
      </script>`),
    }),
    { probes: 'safe', rules: [...rules, 'aria-hidden-not-focusable'] },
  );
  const operated = checkedPages(() => ({ native: dialogs.native, inert: dialogs.inert, 'told.txt': noting }), {
    probes: 'all',
    rules: [...rules, 'modal-closes-on-escape'],
  });

  test.for(Object.keys(dialogs))('is checked, and so is the dialog: %s', (name) => {
    const found = reports[name].findings.filter(({ outcome }) => outcome === 'failed');
    expect(
      found.map(({ rule, selector }) => `${rule} ${/#(seal|faint|bare)$/.exec(selector)?.[0] ?? ''}`).sort(),
    ).toEqual([
      'button-name ',
      'field-name ',
      'focus-visible #bare',
      'image-name ',
      'image-name #seal',
      'text-contrast #faint',
    ]);
    expect(reports[name].incomplete).toBeUndefined();
  });

  test('keeps the question whether focus stays out of what the dialog hides', () =>
    expect(reports['hidden-and-trapped'].findings).toContainEqual(
      expect.objectContaining({ rule: 'aria-hidden-not-focusable', outcome: 'cantTell' }),
    ));

  test('gives no consent, also when controls are operated', () => {
    expect(failedRules(operated.native)).toEqual(expect.arrayContaining(RULES_OF_BAD));
    expect(told).toEqual([]);
  });

  test('is incomplete if the dialog will not go', () =>
    expect(codesOf(reports['comes-back'])).toEqual(['behind-dialog']));
});

describe('a page that is in use', () => {
  const loads = [];
  const counting = (markup) => (request, response) => {
    loads.push(request.url);
    respond(markup)(request, response);
  };
  const reports = checkedPages(
    () => ({
      backdrop: counting(
        pageOf(`<div style="position: fixed; inset: 0; z-index: -1; background: #000"></div><h1 style="color: #fff">Ferries</h1>
        <div role="dialog" aria-label="Chat" style="position: fixed; right: 0; top: 0; background: #fff">Hello</div>`),
      ),
      slides: counting(
        pageOf('<div><h1>Ferries to the islands</h1></div><div inert><h1>Fares</h1></div><p>Every hour.</p>'),
      ),
    }),
    { rules },
  );

  test('is not taken to be behind a dialog', () => {
    expect([reports.backdrop.findings, reports.slides.findings]).toEqual([[], []]);
    expect(loads.sort()).toEqual(['/backdrop', '/slides']);
  });
});

describe('content that loads as the page is scrolled', () => {
  const observing = (onView, style = '') =>
    pageOf(`<div style="${style}"><div style="height: 3000px">Ferries</div><div id="spot"></div><div style="height: 3000px"></div></div><script>
      const fill = () => { spot.innerHTML ||= '${BAD}' };
      new IntersectionObserver(([{ isIntersecting }], observer) => { ${onView} }).observe(spot);
    </script>`);
  const reports = checkedPages(
    () => ({
      'told.txt': noting,
      'more.html': respond(BAD, {}, { delay: 300 }),
      observed: observing('if (isIntersecting) fill()'),
      fetched: observing(
        `if (isIntersecting) { observer.disconnect(); fetch('/more.html').then((r) => r.text()).then((text) => spot.innerHTML = text) }`,
      ),
      debounced: observing('if (isIntersecting) window.later = setTimeout(fill, 250); else clearTimeout(window.later)'),
      'in-a-box': observing('if (isIntersecting) fill()', 'height: 300px; overflow: auto'),
      listened: pageOf(`<div style="height: 3000px">Ferries</div><div id="spot"></div><script>
        addEventListener('scroll', () => { if (spot.getBoundingClientRect().top < innerHeight) spot.innerHTML ||= '${BAD}' });
      </script>`),
      endless: pageOf(`${BAD}<div id="feed"></div><div id="end"></div><script>
        new IntersectionObserver(([{ isIntersecting }]) => {
          if (isIntersecting) feed.insertAdjacentHTML('beforeend', '<p style="height: 1000px">Sailing</p>');
        }).observe(end);
      </script>`),
      passing: observing(`if (isIntersecting) fill(); else spot.innerHTML = ''`),
      posted: observing(`if (isIntersecting) fetch('/told.txt?query', { method: 'POST' }).then(fill, () => {})`),
      counted: observing(
        `if (isIntersecting) { fill(); fetch('/analytics/view', { method: 'POST' }).catch(() => {}) }`,
      ),
    }),
    { probes: 'safe', rules },
  );

  test.for(['observed', 'fetched', 'debounced', 'in-a-box', 'listened', 'counted'])('is found: %s', (name) => {
    expect(failedRules(reports[name])).toEqual(RULES_OF_BAD);
    expect(reports[name].incomplete).toBeUndefined();
  });

  test('endless scrolling ends, and is said to be cut short', () => {
    expect(failedRules(reports.endless)).toEqual(RULES_OF_BAD);
    expect(codesOf(reports.endless)).toEqual(['endless-scroll']);
  });

  test('content that goes again when it is out of view is said to be unseen', () => {
    expect(codesOf(reports.passing)).toEqual(['shown-while-scrolled']);
  });

  test('a POST that scrolling sets off is held back, and named', () => {
    expect(told).toEqual([]);
    expect(reports.posted.incomplete).toMatchObject([
      { code: 'request-blocked', message: expect.stringContaining('POST /told.txt') },
    ]);
  });
});

describe('a service worker', () => {
  const reports = checkedPages(
    () => ({
      'mocks.js': script(`
        oninstall = () => skipWaiting();
        onactivate = (event) => event.waitUntil(clients.claim());
        onmessage = ({ source }) => setTimeout(() => source.postMessage('on'), 200);
        onfetch = (event) => event.request.url.endsWith('/api') && event.respondWith(new Response('${BAD}'));`),
      'api.txt': '',
      mocked: pageOf(`<h1>Ferries</h1><div id="spot"></div><script type="module">
        await navigator.serviceWorker.register('/mocks.js');
        (await navigator.serviceWorker.ready).active.postMessage('start');
        await new Promise((resolve) => navigator.serviceWorker.onmessage = resolve);
        spot.innerHTML = await (await fetch('/api', { method: 'POST' })).text();
      </script>`),
      next: pageOf(`<h1>Ferries</h1><script>if (navigator.serviceWorker.controller) document.write('${BAD}')</script>`),
    }),
    { rules, concurrency: 1 },
  );

  test('supplies its content', () => expect(failedRules(reports.mocked)).toEqual(RULES_OF_BAD));
  test('is gone by the next page', () => expect(reports.next.findings).toEqual([]));
});

describe('a service worker behind a header', () => {
  const guarded = (route) => (request, response) =>
    request.headers['x-token'] === 'open-sesame' ? route(request, response) : response.writeHead(401).end();
  const reports = checkedPages(
    () => ({
      'relay.js': script(
        'onactivate = () => clients.claim(); onfetch = (event) => event.respondWith(fetch(event.request))',
      ),
      refused: pageOf(`<h1>Ferries</h1><script>navigator.serviceWorker.register('/gone.js')</script>`),
      'more.html': guarded(respond(BAD)),
      relayed: pageOf(`<h1>Ferries</h1><div id="spot"></div><script type="module">
        navigator.serviceWorker.register('/relay.js');
        await new Promise((resolve) => navigator.serviceWorker.oncontrollerchange = resolve);
        spot.innerHTML = await (await fetch('/more.html')).text();
      </script>`),
    }),
    { rules, headers: { 'x-token': 'open-sesame' } },
  );

  test('is missed if it can’t be registered', () => expect(codesOf(reports.refused)).toEqual(['script-missing']));
  test('sends it too', () => expect(failedRules(reports.relayed)).toEqual(RULES_OF_BAD));
});
