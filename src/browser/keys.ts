import type { CDPSession } from 'playwright-core';

interface KeyDefinition {
  key: string;
  code: string;
  windowsVirtualKeyCode: number;
  text?: string;
}

const named: Record<string, number> = {
  Tab: 9,
  Enter: 13,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  Delete: 46,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};
/** By the protocol's bits. */
const modifierBits: Record<string, number> = { alt: 1, ctrl: 2, control: 2, meta: 4, cmd: 4, shift: 8 };

/** A US keyboard's other keys: the character, the one with Shift, the code and the legacy key code. */
const punctuation: [string, string, string, number][] = [
  ['/', '?', 'Slash', 191],
  ['.', '>', 'Period', 190],
  [',', '<', 'Comma', 188],
  [';', ':', 'Semicolon', 186],
  ['[', '{', 'BracketLeft', 219],
  [']', '}', 'BracketRight', 221],
  ['-', '_', 'Minus', 189],
  ['=', '+', 'Equal', 187],
  ['\\', '|', 'Backslash', 220],
  ['`', '~', 'Backquote', 192],
  ["'", '"', 'Quote', 222],
];

/** No pattern gives it a use. It tells the browser and the page that a keyboard is at work. */
export const IDLE_KEY = 'F9';

export const characterKeys: readonly string[] = [
  ...'abcdefghijklmnopqrstuvwxyz0123456789',
  ...punctuation.map(([plain]) => plain),
  ...punctuation.map(([, shifted]) => shifted),
];

function definitionOf(name: string): KeyDefinition {
  if (name === 'Space') return { key: ' ', code: 'Space', windowsVirtualKeyCode: 32, text: ' ' };
  const known = Object.keys(named).find((each) => each.toLowerCase().startsWith(name.toLowerCase()) && name.length > 2);
  if (known)
    return {
      key: known,
      code: known,
      windowsVirtualKeyCode: named[known] as number,
      text: known === 'Enter' ? '\r' : undefined,
    };
  const number = /^F(\d+)$/i.exec(name)?.[1];
  if (number) return { key: `F${number}`, code: `F${number}`, windowsVirtualKeyCode: 111 + Number(number) };
  const [, , code, keyCode] = punctuation.find(([plain, shifted]) => name === plain || name === shifted) ?? [];
  const capital = name.toUpperCase();
  const key = name.toLowerCase();
  return {
    key,
    code: code ?? (/\d/.test(name) ? 'Digit' : 'Key') + capital,
    windowsVirtualKeyCode: keyCode ?? capital.charCodeAt(0),
    text: key,
  };
}

/** Presses a key such as `Shift+Tab`. The events of many presses go out together, as each round trip is slow. */
export async function press(session: CDPSession, keys: string, { times = 1, releases = true } = {}): Promise<void> {
  const parts = keys.length === 1 ? [keys] : keys.split(/\s*\+\s*/);
  const name = parts.pop() as string;
  const isShifted = punctuation.some(([, shifted]) => shifted === name);
  const modifiers = parts.reduce((bits, part) => bits | (modifierBits[part.toLowerCase()] ?? 0), isShifted ? 8 : 0);
  const { text: character, ...key } = definitionOf(name);
  const text = modifiers & 7 ? undefined : character;
  const sent: Promise<unknown>[] = [];
  for (let count = 1; count <= times; count++) {
    sent.push(
      session.send('Input.dispatchKeyEvent', { type: text ? 'keyDown' : 'rawKeyDown', ...key, modifiers, text }),
    );
    if (releases || count === times)
      sent.push(session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key, modifiers }));
  }
  await Promise.all(sent);
}
