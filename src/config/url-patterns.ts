import picomatch from 'picomatch';
import { decodePath, routeOf } from '../page/addresses.js';
import { nameOfStory } from '../storybook/wording.js';
import type { UrlPattern } from './define.js';
import { pathInSite, type Target } from './target.js';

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
  const { story } = target;
  if (!story) return addressesOf(target);
  const withQuery = target.kind === 'file' ? [pathInSite(target) + target.suffix] : [];
  const ownNames = [nameOfStory(story), story.id, story.file].flatMap((name) => (name ? [name, `/${name}`] : []));
  return [...addressesOf(target), ...withQuery, ...ownNames];
}

function addressesOf(target: Target): string[] {
  const route = decodePath(routeOf(target.url));
  const withRoute = (names: string[]): string[] =>
    route ? [...names, ...names.map((name) => name + route), route.replace(/^#!?\/?/, '/')] : names;
  if (target.kind === 'file') return withRoute([pathInSite(target), target.file ?? '']);
  if (!URL.canParse(target.url)) return [target.url];
  const { origin, pathname, search } = new URL(target.url);
  return withRoute([decodePath(pathname), decodePath(pathname + search), origin + pathname + search]);
}

export function matcherOf(patterns: readonly UrlPattern[]): (target: Target) => boolean {
  const tests = patterns.map(testOf);
  return (target) =>
    tests.length > 0 && namesOf(target).some((name) => name !== '' && tests.some((test) => test(name)));
}

/** Whether a pattern matches a target because of one part of its address: it would not if that part were another. */
export function namesPart(patterns: readonly UrlPattern[], target: Target, part: string): boolean {
  const at = target.url.lastIndexOf(part);
  const other = { ...target, url: `${target.url.slice(0, at)}~${target.url.slice(at + part.length)}` };
  return patterns.map((pattern) => matcherOf([pattern])).some((matches) => matches(target) && !matches(other));
}
