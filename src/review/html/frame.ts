import { figure } from '../../messages/counted.js';
import { type Markup, markup } from '../../report/html/markup.js';
import { isToDo } from '../standing.js';
import type { View } from './view.js';
import { statusName } from './wording.js';

function progressView({ t, standings }: View): Markup | false {
  const done = standings.filter((standing) => !isToDo(standing)).length;
  return (
    standings.length > 0 &&
    markup`<p class="progress"><label for="progress">${t('{0} of {1} done', figure(done), figure(standings.length))}</label>
<progress id="progress" max="${standings.length}" value="${done}"></progress></p>`
  );
}

/** It always takes its line, so that the question is in one place with it and without. */
function savedView({ t, saved }: View): Markup {
  if (!saved?.answer) return markup`<div class="saved"></div>`;
  return markup`<p class="saved">${t('Saved: {0}.', statusName(t, saved))}
<a href="${saved.number}">${t('Change the answer to question {0}', saved.number)}</a></p>`;
}

/** A whole document. `skip` is the text of a link to the element with the id `start`. */
export function framed(view: View, title: string, skip: string, content: Markup): string {
  const { t, fault } = view;
  return markup`<!doctype html>
<html lang="${t.locale}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${t('Curbcut review')}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="review.css">
<script src="review.js" defer></script></head>
<body><header><div class="sheet"><a class="skip" href="#start">${skip}</a>
<p><b>${t('Curbcut review')}</b> <a href="./">${t('All questions')}</a></p>${progressView(view)}</div></header>
<main class="sheet">${savedView(view)}
<noscript><p class="problem">${t('Turn JavaScript on to save answers.')}</p></noscript>
${fault !== undefined && markup`<p class="problem">${t('No answer can be saved until this is put right:')} ${t.text(fault)}</p>`}
${content}</main></body></html>\n`.text;
}
