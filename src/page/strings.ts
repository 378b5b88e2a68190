/** Splits on ASCII whitespace, as HTML does for token lists. */
export function tokens(value: string | null | undefined): string[] {
  return value?.match(/[^\t\n\f\r ]+/g) ?? [];
}

export function isBlank(text: string | null | undefined): boolean {
  if (!text) return true;
  const first = text.charCodeAt(0);
  return (first <= 0x20 || first >= 0x7f) && !/[^\s\u0085\u200b]/.test(text);
}

/** accname's "flat string". */
export function flatten(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, ' ').trim();
}

/** Whether there is anything for a screen reader to say. Icon fonts draw private-use characters, which have no sound. */
export function isSpeakable(text: string): boolean {
  return /[^\s\u0085\u200b\ue000-\uf8ff\u{f0000}-\u{10ffff}]/u.test(text);
}

export function hasLettersOrDigits(text: string): boolean {
  // A pattern with Unicode properties takes milliseconds to compile.
  return /[a-z\d]/i.test(text) || (/[^\s!-~\u2000-\u206f]/.test(text) && /[\p{L}\p{N}]/u.test(text));
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** HTML §2.3.4.1, the rules for parsing integers. */
export function parseInteger(value: string | null): number | undefined {
  const digits = value && /^[\t\n\f\r ]*([+-]?\d+)/.exec(value)?.[1];
  return digits ? Number(digits) : undefined;
}

/** Splits a computed CSS value at a separator, but not inside brackets or quotes. */
export function splitValue(value: string, separator: ',' | ' '): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  let quote = '';
  for (let index = 0; index <= value.length; index++) {
    const character = value[index];
    if (quote && character !== undefined) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === undefined || (character === separator && depth === 0)) {
      const part = value.slice(start, index).trim();
      if (part) parts.push(part);
      start = index + 1;
    }
  }
  return parts;
}

/** CSSOM §2.1. Simulated DOMs have no `CSS.escape`. */
export function escapeIdentifier(name: string): string {
  if (/^[a-z_][\w-]*$/i.test(name)) return name;
  return name
    .replace(/[^\w\u00a0-\uffff-]/g, (character) =>
      /[!-~]/.test(character) && character !== '>' ? `\\${character}` : `\\${character.charCodeAt(0).toString(16)} `,
    )
    .replace(/^(-?)(\d)/, '$1\\3$2 ')
    .replace(/^-$/, '\\-');
}
