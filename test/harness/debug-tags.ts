import { PNG } from 'pngjs';

/** The tags of debug.css that are laid out, with their text and their boxes in the window. */
export async function tagsIn(page) {
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', { computedStyles: ['content'] });
  await session.detach();
  const [{ layout, scrollOffsetX, scrollOffsetY }] = documents;
  const tags = new Map();
  for (const [at, node] of layout.nodeIndex.entries()) {
    const text = strings[layout.styles[at][0]] ?? '';
    const [x, y, width, height] = layout.bounds[at];
    if (/[EW]\d{4}/.test(text) && !tags.has(node))
      tags.set(node, { text, x: x - scrollOffsetX, y: y - scrollOffsetY, width, height });
  }
  return [...tags.values()];
}

const BACKGROUNDS = [
  [0xb0, 0x00, 0x20],
  [0xff, 0xd6, 0x66],
];

/** Gives a test of whether a tag is wholly in the window, with its colour all along its inner edges. */
export async function seenIn(page) {
  // Playwright hides the caret with an important inline style, which is an offence itself.
  const { data, width, height } = PNG.sync.read(await page.screenshot({ caret: 'initial' }));
  const isTagAt = (x, y) => {
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    const isInWindow = x >= 0 && y >= 0 && x < width && y < height;
    return isInWindow && BACKGROUNDS.some((rgb) => rgb.every((value, part) => Math.abs(data[at + part] - value) < 40));
  };
  return (tag) =>
    [0.1, 0.3, 0.5, 0.7, 0.9].every((share) =>
      [tag.y + 1.6, tag.y + tag.height - 1.6].every((y) =>
        [-1, 0, 1].some((off) => isTagAt(tag.x + tag.width * share, y + off)),
      ),
    );
}

/** The text of the full messages that can be read now. */
export async function readableMessages(page) {
  const isSeen = await seenIn(page);
  const open = (await tagsIn(page)).filter((tag) => /(Error|Warning) [EW]\d{4}/.test(tag.text));
  return open
    .filter(isSeen)
    .map(({ text }) => text)
    .join(' ');
}

/** Each element's box, and how far the page scrolls. */
export const boxesIn = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const boxes = [...document.body.querySelectorAll('*')].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.localName}.${element.getAttribute('class')} ${[x, y, width, height].map(Math.round)}`;
    });
    return [`${scrollWidth} by ${scrollHeight}`, ...boxes];
  });
