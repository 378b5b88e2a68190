import picomatch from 'picomatch';
import type { UrlPattern } from './define.js';
import { decodePath } from './file-server.js';
import { pathInSite, type Target } from './targets.js';

/** A glob also covers all below what it names, and one that does not start at the top matches at any depth. */
function testOf(pattern: UrlPattern): (name: string) => boolean {
  if (typeof pattern !== 'string') return (name) => name.search(pattern) >= 0;
  const glob = (/^(\/|https?:|file:)/.test(pattern) ? pattern : `**/${pattern.replace(/^\.\//, '')}`).replace(
    /(?<=.)\/$/,
    '',
  );
  const globs = glob === '/' ? ['/', '/index.html'] : [glob, `${glob}/**`];
  const isMatch = picomatch(globs, { dot: true, nonegate: true, windows: false });
  return (name) => isMatch(name);
}

function namesOf(target: Target): string[] {
  if (target.kind === 'file') return [pathInSite(target), target.file ?? ''];
  if (!URL.canParse(target.url)) return [target.url];
  const { origin, pathname, search } = new URL(target.url);
  return [decodePath(pathname), decodePath(pathname + search), origin + pathname + search];
}

export function matcherOf(patterns: readonly UrlPattern[]): (target: Target) => boolean {
  const tests = patterns.map(testOf);
  return (target) =>
    tests.length > 0 && namesOf(target).some((name) => name !== '' && tests.some((test) => test(name)));
}
