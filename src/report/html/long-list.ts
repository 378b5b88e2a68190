import { figure } from '../../messages/counted.js';
import { type Content, type Markup, markup } from './markup.js';
import type { Writing } from './writing.js';

const SHOWN = 8;

/** The first few items are in the document. The others are in a block, behind a button. */
export function longList({ t, blocks }: Writing, items: readonly Content[]): Markup {
  const rows = items.map((item) => markup`<li>${item}</li>`);
  const rest = rows.splice(SHOWN).map(({ text }) => text);
  const more =
    rest.length > 0 &&
    markup`<p class="more"><span>${t('Not shown:')} <b>${figure(rest.length)}</b></span>
<button type="button" class="scripted" data-block="${blocks.add(rest)}">${t('Show more')}</button></p>`;
  return markup`<ul class="rows">${rows}</ul>${more}`;
}
