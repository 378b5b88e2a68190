import { countedOf } from '../../messages/counted.js';
import { type Message, msg } from '../../messages/message.js';
import { routeOf } from '../../page/addresses.js';
import { nameOfStory } from '../../storybook/wording.js';
import type { PageReport } from '../report.js';

const PAGES_NAMED = 3;

/** What the report calls a page. Two checks of one page, as in two stored reports, have one name. */
export function titleOf({ story, file, url }: Pick<PageReport, 'story' | 'file' | 'url'>): string {
  if (story) return nameOfStory(story);
  return file === undefined ? url : file + routeOf(url);
}

export const titlesOf = (pages: readonly PageReport[]): string[] => [...new Set(pages.map(titleOf))];

/** The first few by name. */
export function somePages(titles: readonly string[]): Message {
  const named = titles.slice(0, PAGES_NAMED).join(', ');
  const rest = titles.length - PAGES_NAMED;
  return rest > 0 ? msg`${named} and ${countedOf(rest, 'morePage')}` : named;
}
