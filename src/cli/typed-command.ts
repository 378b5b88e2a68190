import { MASK, maskUrlSecrets } from '../audit/url-secrets.js';

const SECRET_FLAGS = ['--header', '--basic-auth'];
const PASSWORD_IN_URL = /(?<=^(?:https?:\/\/)?[^/:@]*:)[^/]*(?=@)/i;

function quoted(word: string): string {
  if (/^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Of a header or a user's sign-in the name stays, and what follows its colon does not. */
function withoutSecret(word: string, flag: string): string {
  if (SECRET_FLAGS.includes(flag)) return word.replace(/:.*/s, `:${MASK}`);
  return maskUrlSecrets(word).replace(PASSWORD_IN_URL, MASK);
}

/** A call of Curbcut for this system's shell. It may end up in a log, so it repeats no secret. */
export function commandToType(words: readonly string[]): string {
  const masked = words.map((word, index) => withoutSecret(word, words[index - 1] ?? ''));
  return ['npx', 'curbcut', ...masked].map(quoted).join(' ');
}
