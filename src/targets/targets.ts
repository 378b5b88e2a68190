import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { glob, isDynamicPattern } from 'tinyglobby';
import { isLoopback } from '../browser/load-errors.js';
import type { Target } from '../config/target.js';
import { msg } from '../messages/message.js';
import { nameOfPath, withSlashes } from '../source/paths.js';

const PAGE_FILES = '**/*.{html,htm,xhtml,xht}';
const FILE_EXTENSION = /^\.(html?|xht(ml)?|svg|xml|php|pdf|txt|md|jsx?|tsx?|css|json|vue)$/i;
const HOST = /^(\[[\da-f:]+\]|[^\s/\\:?#.*]+(?:\.[^\s/\\:?#.*]+)*)(:\d+)?(?=$|[/?#])/i;

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

const namesOf = (path: string): { url: string; file: string } => ({
  url: pathToFileURL(path).href,
  file: nameOfPath(path),
});

export function fileTarget(path: string, root = dirname(path), suffix = ''): Target {
  const names = namesOf(path);
  return { ...names, url: names.url + suffix, kind: 'file', path, root, suffix };
}

const invalidPath = (path: string, error: string): Target => ({ ...namesOf(path), kind: 'invalid', error });

export const missingFile = (path: string): Target => ({
  ...namesOf(path),
  kind: 'invalid',
  error: 'No such file or folder.',
  isMissing: true,
});

function remoteTarget(address: string): Target {
  if (!URL.canParse(address)) return { kind: 'invalid', url: address, error: 'This is not a valid URL.' };
  const url = new URL(address);
  if (/^https?:$/.test(url.protocol)) return { kind: 'remote', url: url.href, home: url.origin };
  return {
    kind: 'invalid',
    url: address,
    error: msg`${url.protocol} URLs can’t be checked. Use http:, https: or file:.`,
  };
}

async function filesMatching(pattern: string, cwd: string): Promise<string[]> {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const matches = await glob(pattern, { cwd, ignore, caseSensitiveMatch: false, expandDirectories: false });
  return matches.sort().map((match) => resolve(cwd, match));
}

async function targetsAt(path: string, suffix = ''): Promise<Target[] | undefined> {
  const stats = await statOf(path);
  if (!stats?.isDirectory()) return stats && [fileTarget(path, dirname(path), suffix)];
  const files = await filesMatching(PAGE_FILES, path);
  return files.length
    ? files.map((file) => ({ ...fileTarget(file, path), isListed: true }))
    : [invalidPath(path, 'The folder holds no HTML files.')];
}

/** The folders before the first wildcard, and the rest. One that exists, such as `Program Files (x86)`, is no wildcard. */
async function splitPattern(pattern: string): Promise<{ root: string; rest: string }> {
  const parts = pattern.split('/');
  let folders = '';
  for (const part of parts.slice(0, -1)) {
    if (part !== '' && isDynamicPattern(part) && !(await statOf(folders + part))) break;
    folders += `${part}/`;
  }
  return { root: resolve(folders), rest: pattern.slice(folders.length) };
}

/** The files that a name stands for. The shells of Windows leave wildcards to the program. */
export async function filesNamed(name: string): Promise<string[]> {
  if (name === '' || !isDynamicPattern(withSlashes(name)) || (await statOf(name))) return [name];
  const { root, rest } = await splitPattern(withSlashes(name));
  const files = await filesMatching(rest, root);
  return files.length > 0 ? files.map(nameOfPath) : [name];
}

async function targetsMatching(pattern: string): Promise<Target[]> {
  const { root, rest } = await splitPattern(pattern);
  // A pattern that names no extension means the pages, not the images and styles beside them.
  const files = (await filesMatching(rest, root)).filter((file) => extname(rest) || /\.(x?html?|xht)$/i.test(file));
  if (files.length === 0) return [{ kind: 'invalid', url: pattern, error: 'No files match this pattern.' }];
  return files.map((file) => ({ ...fileTarget(file, root), isListed: true }));
}

/** `localhost:3000` or `example.com/shop`, as against a file that is missing. */
async function withScheme(given: string): Promise<string | undefined> {
  const [, host, port] = HOST.exec(given) ?? [];
  if (!host || !URL.canParse(`http://${given}`) || (await statOf(host))) return undefined;
  const isLocal = isLoopback(new URL(`http://${given}`)) || /^[\d.]+$|^\[|\.(local|test)$/.test(host);
  if (port) return `${port === ':443' ? 'https' : 'http'}://${given}`;
  if (/^\d+$/.test(host)) return undefined;
  if (isLocal) return `http://${given}`;
  return /\.\p{L}{2,}$/u.test(host) && !FILE_EXTENSION.test(extname(host)) ? `https://${given}` : undefined;
}

async function expand(given: string): Promise<Target[]> {
  if (given === '-') return [{ kind: 'input', url: 'stdin' }];
  if (given.trim() === '') return [{ kind: 'invalid', url: given, error: 'The target is empty.' }];
  let path = resolve(given);
  let suffix = '';
  if (/^file:/i.test(given)) {
    try {
      const url = new URL(given);
      [path, suffix] = [fileURLToPath(url), url.search + url.hash];
    } catch {
      return [{ kind: 'invalid', url: given, error: 'This is not a valid file URL.' }];
    }
  } else if (/^([a-z][a-z\d+.-]+:\/\/|(about|data|javascript|mailto):)/i.test(given)) return [remoteTarget(given)];

  const found = await targetsAt(path, suffix);
  if (found) return found;
  const address = await withScheme(given);
  if (address) return [remoteTarget(address)];
  const pattern = withSlashes(given);
  return /[*?[{(]/.test(pattern) && !suffix && isDynamicPattern(pattern)
    ? targetsMatching(pattern)
    : [missingFile(path)];
}

/** For a target that may also be HTML itself. */
export const isMarkup = (given: string): boolean => /<[a-z!?]/i.test(given) && !/^(https?|file):\S*$/i.test(given);

/** The pages that the user's targets stand for, in the order given. */
export async function expandTargets(given: readonly string[]): Promise<Target[]> {
  return (await Promise.all(given.map(expand))).flat();
}
