import { describe, expect } from 'vitest';
import { cssChecks } from '../../src/css/checks.js';
import { contrastRatio } from '../../src/page/colour/colour.js';
import { fromComputed } from '../../src/page/colour/computed-colour.js';
import { built, test } from '../harness/browser.js';
import { compareWithChromium } from '../harness/chromium-tree.js';
import { runCommand } from '../harness/command.js';
import { pageWith, useBookmarklet } from '../harness/overlay.js';

/** The codes in the messages that have a box on screen, and the tags of the outlined elements. */
const marksIn = (page) =>
  page.evaluate(() => {
    const elements = [...document.querySelectorAll('*')];
    const messages = elements.flatMap((element) =>
      ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo)),
    );
    const drawn = messages.filter(({ height }) => Number.parseFloat(height) > 10);
    return {
      codes: drawn.flatMap(({ content }) => content.match(/[EW]\d{4}/g) ?? []),
      outlined: elements
        .filter((each) => /solid|dashed/.test(getComputedStyle(each).outlineStyle))
        .map((each) => each.localName),
    };
  });

async function styled(open, markup, sheet = 'debug.min.css') {
  const page = await open(markup);
  await page.addStyleTag({ content: built(`css/${sheet}`) });
  return page;
}

for (const { code, offender, nearMiss } of cssChecks) {
  test(`${code} marks an offender, and not a near miss`, async ({ open }) => {
    const sheet = code.startsWith('E') ? 'errors.css' : 'warnings.css';
    const marks = await marksIn(await styled(open, offender, sheet));
    expect(marks.codes).toContain(code);
    expect(marks.outlined).not.toEqual([]);
    expect((await marksIn(await styled(open, offender))).codes).toContain(code);
    expect((await marksIn(await styled(open, nearMiss))).codes).not.toContain(code);
  });
}

describe('stays quiet', () => {
  const cases = {
    'a button with an icon and a text in an element':
      '<button><svg></svg><span>Save</span></button><button><img src="a.png" alt=""> <b>Save</b></button>',
    'an icon button that has a name':
      '<button aria-label="Save"><svg></svg></button><button><svg><title>Save</title></svg></button><button><img src="a.png" alt="Save"></button>',
    'headings that climb back up': '<h1>A</h1><h2>B</h2><h3>C</h3><h4>D</h4><h2>E</h2><h3>F</h3>',
    'a heading under a cousin heading': '<h1>A</h1><div><h2>B</h2></div><div><h3>C</h3></div>',
    'a component in a list': '<ul><list-item>Tent</list-item></ul>',
    'a wrapped label': '<label><span>Town</span> <select></select></label>',
    'a button that a label names': '<label for="a">Alerts</label><button id="a"></button>',
    'a target for a skip link': '<h1 tabindex="-1">Fares</h1>',
  };
  for (const [title, markup] of Object.entries(cases)) {
    test(`on ${title}`, async ({ open }) =>
      expect(await marksIn(await styled(open, markup))).toEqual({ codes: [], outlined: [] }));
  }
});

test('gives a message for each element that takes no pseudo-elements', async ({ open }) => {
  const offenders = {
    img: '<img src="a.png">',
    input: '<input id="a">',
    select: '<select></select>',
    textarea: '<textarea></textarea>',
    iframe: '<iframe></iframe>',
    video: '<video autoplay></video>',
    audio: '<audio autoplay controls></audio>',
    object: '<object type="image/png"></object>',
  };
  for (const [tag, markup] of Object.entries(offenders)) {
    expect(await marksIn(await styled(open, `<p>${markup}</p>`))).toEqual({
      codes: [expect.any(String)],
      outlined: [tag],
    });
  }
});

test('asks about a button that holds only an icon, of any kind', async ({ open }) => {
  const icons = [
    '<svg><path d="M0 0"/></svg>',
    '<i class="fa fa-bars"></i>',
    '<img src="a.png" alt="">',
    '<span class="navbar-toggler-icon"></span>',
    '<span><svg></svg></span>',
    '<svg aria-hidden="true"><title>Bars</title></svg>',
  ];
  const page = await styled(open, icons.map((icon) => `<button>${icon}</button>`).join(''));
  expect((await marksIn(page)).codes).toEqual(icons.map(() => 'W0024'));
});

test('marks only the heading that skips, wherever it sits', async ({ open }) => {
  const page = await styled(open, '<header><h1>A</h1></header><div><h3>B</h3></div><div><h3>C</h3></div><h2>D</h2>');
  expect(await marksIn(page)).toEqual({ codes: ['E0005'], outlined: ['h3'] });
});

test('shows several messages on one element, and each sheet only its own', async ({ open }) => {
  const markup = '<a href="#" dir="up" accesskey="a"></a>';
  expect((await marksIn(await styled(open, markup))).codes).toEqual(['E0002', 'E0010', 'W0000', 'W0011']);
  expect((await marksIn(await styled(open, markup, 'errors.min.css'))).codes).toEqual(['E0002', 'E0010']);
  const page = await styled(open, markup, 'warnings.min.css');
  expect((await marksIn(page)).codes).toEqual(['W0000', 'W0011']);
  await page.addStyleTag({ content: built('css/errors.css') });
  expect((await marksIn(page)).codes).toEqual(['E0002', 'E0010', 'W0000', 'W0011']);
});

const messageStyles = (page) =>
  page.$$eval('a', (links) =>
    links.map((link) => {
      const { color, backgroundColor, font, letterSpacing, textTransform, textShadow, textIndent, borderTopStyle } =
        getComputedStyle(link, '::after');
      return { color, backgroundColor, font, letterSpacing, textTransform, textShadow, textIndent, borderTopStyle };
    }),
  );

test('messages take nothing from the page, have contrast, differ by more than colour, and can be themed', async ({
  open,
}) => {
  const markup = '<a href="#">Stay</a><a id="it" href="#" dir="up">Go</a>';
  const plain = await messageStyles(await styled(open, markup));
  const loud =
    '<style>html { font: italic 40px serif; letter-spacing: 9px; text-transform: uppercase; text-shadow: 0 0 9px; text-indent: -9em } #it::after { color: red !important }</style>';
  expect(await messageStyles(await styled(open, loud + markup))).toEqual(plain);
  for (const { color, backgroundColor } of plain)
    expect(contrastRatio(fromComputed(color), fromComputed(backgroundColor))).toBeGreaterThan(7);
  expect(plain.map(({ borderTopStyle }) => borderTopStyle)).toEqual(['dashed', 'solid']);
  const [, themed] = await messageStyles(
    await styled(open, `<style>:root { --curbcut-error-background: #003 }</style>${markup}`),
  );
  expect(themed.backgroundColor).toBe('rgb(0, 0, 51)');
});

test('messages stay out of accessible names', async ({ open }) => {
  const page = await styled(open, '<a href="#" dir="up">Go<img src="a.png"></a>');
  expect((await marksIn(page)).codes).toHaveLength(3);
  expect(await page.$eval('a', (link) => curbcut.nameOf(link))).toBe('Go');
  expect((await compareWithChromium(page)).differences).toEqual([]);
});

test('the bookmarklet needs nothing else, fits in Firefox, and turns itself off', async ({ browser }) => {
  const address = built('bookmarklets/debug.txt');
  expect(new URL(address).href.length).toBeLessThan(65_536);
  const page = await pageWith(browser, '<h2></h2>', { headers: { 'content-security-policy': "default-src 'none'" } });
  await useBookmarklet(page, address);
  expect((await marksIn(page)).codes).toEqual(['E0003']);
  await useBookmarklet(page, address);
  expect((await marksIn(page)).codes).toEqual([]);
});

test('reads the same in any encoding', () => {
  expect(built('css/debug.css') + built('css/debug.min.css')).not.toMatch(/[^\n -~]/);
});

test('explain takes a code', async () => {
  const { status, stdout } = await runCommand(['explain', 'e0008']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^E0008: An image has no text alternative.*image-name/s);
  expect(await runCommand(['explain', 'W0999'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('from W0000'),
  });
});
