import { isAscii, isUtf8 } from 'node:buffer';
// Jest's jsdom has no global of this name.
import { TextDecoder } from 'node:util';

// HTML §13.2.3.2 lists the code page that each language's readers default to.
const codePages: [languages: RegExp, encoding: string][] = [
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'euc-kr'],
  [/^zh-(tw|hk|mo|hant)\b/, 'big5'],
  [/^zh\b/, 'gbk'],
  [/^(ru|uk|bg|be|sr|mk|kk)\b/, 'windows-1251'],
  [/^(cs|sk|pl|hu|hr|sl|ro)\b/, 'windows-1250'],
  [/^el\b/, 'windows-1253'],
  [/^(tr|az)\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^(et|lt|lv)\b/, 'windows-1257'],
  [/^vi\b/, 'windows-1258'],
  [/^th\b/, 'windows-874'],
];

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return undefined;
}

function declaredEncodingOf(start: string): string | undefined {
  const label = /(?:<meta\s[^>]*?charset\s*=|^<\?xml[^>]*?encoding\s*=|^@charset)\s*["']?([\w:.-]+)/i.exec(start)?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A few broken bytes do not make UTF-8 text into something else. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8', 0, 1_000_000).replace(/[ -~\s]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.7;
}

/**
 * The encoding of a text file. A file has no HTTP header, and editors change its encoding without changing its
 * declaration, so the bytes count for more than what it declares.
 */
export function encodingOf(bytes: Buffer): string {
  const unicode = unicodeEncodingOf(bytes);
  if (unicode) return unicode;
  const start = bytes.toString('latin1', 0, 16_384);
  const declared = declaredEncodingOf(start);
  if (isAscii(bytes)) return declared === 'iso-2022-jp' ? declared : 'utf-8';
  if (isUtf8(bytes)) return 'utf-8';
  if (declared && !declared.startsWith('utf')) return declared;
  if (isMostlyUtf8(bytes)) return 'utf-8';
  const language = /<(?:html|svg)\b[^>]*?[\s:]lang\s*=\s*["']?([\w-]+)/i.exec(start)?.[1]?.toLowerCase() ?? '';
  return codePages.find(([languages]) => languages.test(language))?.[1] ?? 'windows-1252';
}

export function decode(bytes: Buffer, encoding = encodingOf(bytes)): string {
  // Without `stream`, some versions of Node.js read windows-1252 as ISO 8859-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
}

/**
 * The encoding in which a browser has read these bytes as this text, if they are that text. A style sheet that names
 * none has its page's, so all the usual ones are tried.
 */
export function encodingGiving(text: string, bytes: Buffer, charset: string | undefined): string | undefined {
  const usual = ['utf-8', 'windows-1252', 'euc-jp', 'iso-8859-2', ...codePages.map(([, encoding]) => encoding)];
  for (const label of [charset ?? [], encodingOf(bytes), usual].flat()) {
    try {
      const { encoding } = new TextDecoder(label);
      if (decode(bytes, encoding) === text) return encoding;
    } catch {
      // A server may name an encoding that there is not.
    }
  }
  return undefined;
}

/** For a file such as JSON, in which what looks like a declaration is only data. */
export function decodeData(bytes: Buffer): string {
  return decode(bytes, unicodeEncodingOf(bytes) ?? (isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252'));
}
