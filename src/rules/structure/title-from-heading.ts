import { msg } from '../../messages/message.js';
import type { Page } from '../../page/page.js';
import type { Fix } from '../fixes.js';
import { insert, safeIf, setText } from '../fixes.js';
import { headingsOf } from '../headings/outline.js';
import { quote } from '../phrases.js';
import { titleOf } from './title.js';

/** `isSafe` says that the title holds nothing of the author's. */
export function titleFromHeading(page: Page, isSafe: boolean): Fix | undefined {
  const [title, head] = [titleOf(page), page.withTag('head')[0]];
  const headings = headingsOf(page);
  // Generators of documentation put a link to the heading itself beside its words.
  const text = (headings.find(({ tag }) => tag === 'h1') ?? headings[0])?.name.replace(
    /^[¶§#🔗]\s+|\s*[¶§🔗]$|\s+#$/gu,
    '',
  );
  const edit = text && (title ? setText(title, text) : head && insert(head, 'end', { tag: 'title', text }));
  return edit ? safeIf(isSafe, msg`Use the first heading, ${quote(text)}, as the title.`, edit) : undefined;
}
