const FIELDS = 'button, input, select, textarea';
const TEXT = ['font-size', 'line-height', 'letter-spacing', 'word-spacing', 'text-transform', 'text-align'];

/**
 * Where the browser's own sheet or an attribute sets a property that would otherwise be inherited, or a background
 * (HTML §15, Rendering).
 */
export const browserStyles: [selector: string, properties: string[]][] = [
  [':any-link, hr, [color], body[text]', ['color']],
  [`${FIELDS}, option, mark, dialog, [popover]`, ['color', 'background-color']],
  ['[bgcolor]', ['background-color']],
  ['[fill]', ['fill']],
  [FIELDS, [...TEXT, 'white-space']],
  ['h1, h2, h3, h4, h5, h6, small, big, sub, sup, rt, font[size], [font-size]', ['font-size']],
  ['pre, listing, xmp, plaintext, nobr, option, [nowrap]', ['white-space']],
  ['th, caption, center, [align]', ['text-align']],
];

export const resetByQuirksTable = ['color', 'white-space', ...TEXT];
