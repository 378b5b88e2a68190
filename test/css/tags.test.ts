import { expect } from 'vitest';
import { cssChecks } from '../../src/css/checks.js';
import { built, test } from '../harness/browser.js';
import { boxesIn, readableMessages, seenIn, tagsIn } from '../harness/debug-tags.js';
import { eventually } from '../harness/marks.js';
import { PIXEL } from '../harness/markup.js';
import { pageWith } from '../harness/overlay.js';

const addSheet = (page) => page.addStyleTag({ content: built('css/debug.min.css') });
const LINK = '<a id="it" href="#">Go</a>';

async function narrowPage(browser, body) {
  const page = await pageWith(browser, `<div style="padding: 40px 0">${body}</div>`, {
    viewport: { width: 320, height: 480 },
  });
  await addSheet(page);
  return page;
}

test('no tag moves a box, in any kind of layout', async ({ browser }) => {
  const offenders = cssChecks.flatMap(({ offender }) => (offender.startsWith('<html') ? [] : offender)).join('');
  const page = await pageWith(
    browser,
    `${['block', 'flex', 'grid'].map((display) => `<div style="display: ${display}; gap: 9px">${offenders}</div>`).join('')}
    <p><input><select><option>Leeds</option></select><textarea></textarea><input type="checkbox"><input type="range"><input></p>
    <table><tr onclick="go()"><td title="Fare">1</td></tr><tr><td>2</td></tr></table>
    <style>.fa::before { content: "Icon" } .dropdown-toggle::after { content: "Caret" }</style>
    <a class="fa" href="#"></a> <a class="dropdown-toggle" href="#">More</a>`,
  );
  const before = await boxesIn(page);
  await addSheet(page);
  expect(await boxesIn(page)).toEqual(before);
  await page.hover('.dropdown-toggle');
  await page.evaluate(() => scrollTo(0, 0));
  expect(await boxesIn(page)).toEqual(before);
});

const places = {
  'in a box that hides its overflow': [`<div style="overflow: hidden; width: 24px">${LINK}</div>`, 'W0011'],
  'at the right edge': [`<div style="text-align: right">${LINK}</div>`, 'W0011'],
  'in the top corner': [`<div style="position: fixed; top: 0; right: 0">${LINK}</div>`, 'W0011'],
  'far down a scroller': [
    `<div style="height: 90px; overflow: auto"><p style="margin: 900px 0">${LINK}</div>`,
    'W0011',
  ],
  'far down the page': [`<p style="margin: 2000px 0">${LINK}`, 'W0011'],
  'on a faint round button': [
    '<button id="it" style="width: 24px; height: 24px; border-radius: 50%; overflow: hidden; opacity: .9"><svg></svg></button>',
    'W0024',
  ],
  'on a rule in a list': ['<ul><li>Tent</li><hr id="it"><li>Stove</li></ul>', 'E0011'],
  'on an image': [`<p>Map <img id="it" src="${PIXEL}" width="60" height="60"></p>`, 'E0008'],
  'on a field': ['<p><input id="it"></p>', 'E0019'],
  'on a frame': ['<iframe id="it" width="200"></iframe>', 'E0007'],
  'on an element taller than the window': ['<section id="it" style="height: 900px">Boats</section>', 'W0012'],
};
for (const [place, [markup, code]] of Object.entries(places)) {
  test(`a code is seen ${place}, and its message under the mouse`, async ({ browser }) => {
    const page = await narrowPage(browser, markup);
    const offender = page.locator('#it');
    if (place.startsWith('far')) await offender.evaluate((it) => it.scrollIntoView({ block: 'center' }));
    const isSeen = await seenIn(page);
    expect((await tagsIn(page)).filter(isSeen)).toMatchObject([{ text: expect.stringContaining(code) }]);
    expect(await readableMessages(page)).toBe('');
    await offender.hover();
    await eventually(() => readableMessages(page)).toContain(`${code}: `);
  });
}

test('the keyboard opens the message of each field in turn, beside that field', async ({ browser }) => {
  const page = await narrowPage(browser, '<input style="display: block; margin: 90px 0">'.repeat(2));
  for (const field of await page.locator('input').all()) {
    await page.keyboard.press('Tab');
    await eventually(() => readableMessages(page)).toContain('E0019: A field has no label');
    const [{ y, height }] = await tagsIn(page);
    expect(y + height).toBeCloseTo((await field.boundingBox()).y, 0);
  }
});

test('each of several images in one parent shows its code', async ({ browser }) => {
  const page = await narrowPage(browser, `<img src="${PIXEL}" width="60" height="60"> `.repeat(3));
  const isSeen = await seenIn(page);
  for (const image of await page.locator('img').all()) {
    const { x, y } = await image.boundingBox();
    expect(isSeen({ x, y: y - 13, width: 30, height: 13 })).toBe(true);
  }
});

test('the tag of an empty link takes the mouse for it, and a hidden field has none', async ({ browser }) => {
  const page = await narrowPage(browser, '<p>See <a href="/map"></a></p><p><input style="display: none"></p>');
  const tags = (await tagsIn(page)).filter(await seenIn(page));
  expect(tags).toHaveLength(1);
  await page.mouse.move(tags[0].x + 9, tags[0].y + 5);
  await eventually(() => readableMessages(page)).toContain('E0010: A link has no name');
});

test('the tags of small buttons in a row do not cover each other, and take no click', async ({ browser }) => {
  const button = '<button style="width: 24px; height: 24px" onclick="clicks++"><i></i></button>';
  const page = await narrowPage(browser, `${button.repeat(4)}<script>clicks = 0</script>`);
  const tags = await tagsIn(page);
  const covers = (one, other) => one !== other && one.y === other.y && Math.abs(one.x - other.x) < one.width;
  expect(tags.map((tag) => tags.some((other) => covers(tag, other)))).toEqual([false, false, false, false]);
  await page.mouse.click(tags[0].x + 9, tags[0].y + 5);
  expect(await page.evaluate('clicks')).toBe(0);
});

test('a message about the whole page is always open', async ({ browser }) => {
  const page = await narrowPage(browser, '<p style="height: 2000px">Fares</p>');
  await page.evaluate(() => document.documentElement.removeAttribute('lang'));
  await page.mouse.wheel(0, 500);
  await eventually(() => readableMessages(page)).toContain('E0006: The page has no language');
});
