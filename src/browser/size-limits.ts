import { MAX_ELEMENTS, PageTooLargeError } from '../page/page.js';
import { PageError } from './page-error.js';

export const MAX_BYTES = 50 * 1024 * 1024;
/** The shortest start tag takes three bytes. */
export const BYTES_WORTH_COUNTING = MAX_ELEMENTS * 3;

export function tooManyBytes(): PageError {
  return new PageError('The page is over 50 MB, which is too large to check. Split it, or check a part of it.');
}

/** Counts start tags, as a browser takes many seconds to lay out a page that would only be refused. */
export function refuseIfTooManyElements(markup: string): void {
  if (markup.length < BYTES_WORTH_COUNTING) return;
  const tags = /<(?:(!--)|(script|style|textarea|template|noscript|xmp)[\s>]|[a-z])/gi;
  let count = 0;
  for (let tag = tags.exec(markup); tag; tag = tags.exec(markup)) {
    if (!tag[1] && ++count > MAX_ELEMENTS) throw new PageError(new PageTooLargeError().message);
    if (!tag[1] && !tag[2]) continue;
    const end = new RegExp(tag[1] ? '-->' : `</${tag[2]}`, 'gi');
    end.lastIndex = tags.lastIndex;
    if (!end.test(markup)) return;
    tags.lastIndex = end.lastIndex;
  }
}
