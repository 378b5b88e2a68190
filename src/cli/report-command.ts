import { MASK, maskUrlSecrets } from '../audit/url-secrets.js';

/** The flags of `review` that `conformance` lacks. */
const OWN_FLAGS = ['--port', '--reviewer'];
const SECRET_FLAGS = ['--header', '--basic-auth'];
const PASSWORD_IN_URL = /(?<=^https?:\/\/[^/:@]*:)[^/]*(?=@)/i;

function quoted(word: string): string {
  if (/^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** The name of a header or of a user stays, and what follows its colon does not. */
const withoutSecret = (value: string): string => value.replace(/:.*/s, `:${MASK}`);

/** The call of `conformance` that reports on what a call of `review` has asked about. `args` follow the program's name. */
export function reportCommandFor(args: readonly string[], answers: string): string {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const rest = args.slice(0, end).toSpliced(args.indexOf('review'), 1);
  const kept: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [flag = '', attached] = word.split(/=(.*)/s);
    if (SECRET_FLAGS.includes(flag)) kept.push(flag, withoutSecret(attached ?? rest.shift() ?? ''));
    else if (flag !== '--answers' && !OWN_FLAGS.includes(flag)) kept.push(word);
    else if (attached === undefined) rest.shift();
  }
  const added = ['--answers', answers, '--format', 'html', '--output', 'conformance.html'];
  const words = ['npx', 'curbcut', 'conformance', ...kept, ...added, ...args.slice(end)];
  return words.map((word) => quoted(maskUrlSecrets(word).replace(PASSWORD_IN_URL, MASK))).join(' ');
}
