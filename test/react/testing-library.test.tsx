// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AccessibilityChecker } from '../../dist/react.js';
import { defineRule } from '../../src/index.js';

const warnings = () => console.warn.mock.calls.map(([text]) => text);
const soon = (check) => waitFor(check, { timeout: 30_000 });
const noop = () => {};

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(noop);
});
afterEach(() => {
  cleanup();
  const errors = console.error.mock.calls;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(errors).toEqual([]);
  expect(document.querySelector('curbcut-overlay')).toBeNull();
});

async function rulesBrokenBy(children, props = {}) {
  const onFindings = vi.fn();
  render(
    <AccessibilityChecker onFindings={onFindings} {...props}>
      {children}
    </AccessibilityChecker>,
  );
  await soon(() => expect(onFindings).toHaveBeenCalled());
  return onFindings.mock.lastCall[0].map(({ rule }) => rule);
}

test('logs and marks an offender, and leaves the container alone', async () => {
  const Logo = () => <img src="logo.png" alt="" />;
  const { container } = render(
    <AccessibilityChecker>
      <Logo />
    </AccessibilityChecker>,
  );
  await soon(() => expect(warnings()).toHaveLength(1));
  expect(warnings()[0]).toMatch(
    /^Accessibility Violation: Missing alt text for <img> tag. Element: <img src="logo.png" alt="">\n/,
  );
  expect(warnings()[0]).toMatch(/in <Logo> at \S+testing-library.test.tsx:\d+/);
  expect(console.warn.mock.calls[0][1]).toBe(container.firstChild);
  expect(container.childNodes).toHaveLength(1);
  expect(document.querySelector('.accessibility-error').textContent).toContain('empty alt');
});

test('wraps at once', () => {
  const { container } = render(
    <AccessibilityChecker highlight="wrap">
      <div>
        <img src="image.jpg" />
      </div>
      <a href="#"></a>
      <button>Click Me</button>
      <label htmlFor="name">Name:</label>
      <input type="text" id="name" />
    </AccessibilityChecker>,
  );
  expect([...container.querySelectorAll('span.accessibility-error > *')].map(({ localName }) => localName)).toEqual([
    'img',
    'a',
  ]);
});

test('does not wrap what holds a component’s state', async () => {
  const Count = () => useState(0)[0];
  expect(
    await rulesBrokenBy(
      <div onClick={noop}>
        <Count />
      </div>,
      { highlight: 'wrap' },
    ),
  ).toHaveLength(1);
  expect([...document.querySelectorAll('.accessibility-error')].map(({ localName }) => localName)).toEqual([
    'curbcut-mark',
  ]);
});

test('does not wrap what a ref points at', async () => {
  expect(await rulesBrokenBy(<div role="img" ref={noop} />, { highlight: 'wrap' })).toEqual(['image-name']);
  expect(document.querySelector('span.accessibility-error')).toBeNull();
});

test('wraps children that come from a server component', () => {
  const streamed = {
    $$typeof: Symbol.for('react.lazy'),
    _payload: (
      <p>
        <img src="a.png" />
      </p>
    ),
    _init: (payload) => payload,
  };
  render(<AccessibilityChecker highlight="wrap">{streamed}</AccessibilityChecker>);
  expect(document.querySelector('p > span.accessibility-error > img')).not.toBeNull();
});

test('is not set off by its own marks, wrappers or reports', async () => {
  const targets = vi.fn(() => []);
  const rules = ['image-name', defineRule({ id: 'counter', targets, check: noop })];
  function Photo() {
    const [alt, setAlt] = useState('Map');
    return (
      <AccessibilityChecker highlight="wrap" rules={rules}>
        <button onClick={() => setAlt(undefined)}>Break</button>
        <img src="a.png" alt={alt} />
      </AccessibilityChecker>
    );
  }
  render(<Photo />);
  fireEvent.click(screen.getByText('Break'));
  await soon(() => expect(document.querySelector('span.accessibility-error img')).not.toBeNull());
  const audits = targets.mock.calls.length;
  await new Promise((resolve) => setTimeout(resolve, 500));
  expect(targets).toHaveBeenCalledTimes(audits);
});

test.each([
  ['a plain element', <span onClick={noop}>Save</span>],
  ['an anchor with no address', <a onClick={noop}>Save</a>],
  [
    'a role with no focus',
    <div role="button" onClick={noop}>
      Save
    </div>,
  ],
  [
    'focus with no role',
    <div tabIndex={0} onClick={noop}>
      Save
    </div>,
  ],
])('finds a click handler on %s', async (_, children) => {
  expect(await rulesBrokenBy(children)).toEqual(['click-handler-interactive']);
});

test.each([
  [
    'a custom button',
    <div role="button" tabIndex={0} onClick={noop}>
      Save
    </div>,
  ],
  [
    'a card with a link',
    <div onClick={noop}>
      <a href="/">Fares</a>
    </div>,
  ],
  [
    'a part of a button',
    <button>
      <b onClick={noop}>Save</b>
    </button>,
  ],
  [
    'a label',
    <label onClick={noop}>
      Town <input />
    </label>,
  ],
  ['a backdrop', <div style={{ position: 'fixed', inset: 0 }} onClick={noop} />],
  [
    'an option',
    <ul role="listbox" aria-label="Town" tabIndex={0}>
      <li role="option" onClick={noop}>
        Leeds
      </li>
    </ul>,
  ],
  ['a box that only stops the click', <p onClick={(event) => event.stopPropagation()}>Sure?</p>],
])('allows a click handler on %s', async (_, children) => {
  expect(await rulesBrokenBy(children)).toEqual([]);
});

test('obeys its props', async () => {
  const children = (
    <>
      <img src="a.png" alt="" />
      <h2 />
      <b onClick={noop}>Go</b>
      <input />
    </>
  );
  const quiet = { log: false, highlight: 'none' };
  expect(
    await rulesBrokenBy(children, { ...quiet, preset: 'wcag-a', skipRules: ['click-handler-interactive'] }),
  ).toEqual(['field-name']);
  expect(await rulesBrokenBy(children, { ...quiet, rules: ['heading-name'] })).toEqual(['heading-name']);
  expect(warnings()).toEqual([]);
  expect(document.querySelector('.accessibility-error')).toBeNull();
});

test('names a wrong prop, and still renders', () => {
  render(<AccessibilityChecker rules={['image-nam']}>Fares</AccessibilityChecker>);
  expect(screen.getByText('Fares')).toBeTruthy();
  expect(console.error.mock.calls).toEqual([[expect.stringContaining('Did you mean "image-name"?')]]);
  console.error.mockClear();
});

test('keeps a page’s text from steering the console', async () => {
  await rulesBrokenBy(<img src="%cat.png" />);
  expect(warnings()[0]).toContain('src="%%cat.png"');
});
