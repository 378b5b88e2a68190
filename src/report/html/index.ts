import { createHash } from 'node:crypto';
import { inPageScript } from '../../browser/scripts.js';
import type { ReportContext, Reporter } from '../../config/reporter.js';
import type { Report } from '../../results/report.js';
import { Blocks } from './blocks.js';
import { indexOf } from './cause-index.js';
import { causesSection } from './causes-section.js';
import { BLOCK_SIZE, entriesBlock, INDEX_BLOCK, PAGE_SIZE } from './data.js';
import { entryOf } from './entry.js';
import { Markup, markup } from './markup.js';
import { mastheadOf, subjectOf } from './masthead.js';
import { leadersOf, ranked } from './ranking.js';
import { scopeSection } from './scope-section.js';
import { css } from './styles/index.js';
import { summarySection } from './summary.js';
import { wcagSection } from './wcag-section.js';
import type { Writing } from './writing.js';

/** A browser hashes the text as it was parsed, which has no carriage returns. */
export const sourceOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text.replace(/\r\n?/g, '\n')).digest('base64')}'`;

function headOf(writing: Writing, script: string): Markup {
  const policy = `default-src 'none'; img-src data:; style-src ${sourceOf(css)}; script-src ${sourceOf(script)}; base-uri 'none'; form-action 'none'`;
  return markup`<head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${writing.t('Accessibility report')}: ${subjectOf(writing)}</title>
<style>${new Markup(css)}</style></head>`;
}

function* write(report: Report, context: ReportContext): Generator<string> {
  const { t, version } = context;
  const blocks = new Blocks();
  const writing: Writing = { ...context, report, blocks };
  const script = inPageScript('html-report');
  const ranking = ranked(context.causes);
  const leaders = leadersOf(ranking);
  const indexed = indexOf(writing, ranking);
  // The summary's links must lead somewhere with scripts off too.
  const written = new Set(ranking.filter((cause, rank) => rank < PAGE_SIZE || leaders.includes(cause)));

  yield markup`<!doctype html>
<html lang="${t.locale}">${headOf(writing, script)}
<body>${mastheadOf(writing)}<main class="sheet">
${summarySection(writing, indexed, leaders)}
${ranking.length > 0 && causesSection(writing, indexed, [...written])}
${wcagSection(writing, indexed)}
${scopeSection(writing)}</main>
<footer class="sheet note">${t('Made by Curbcut {0}.', version)}</footer>\n`.text;

  blocks.add(indexed.index, INDEX_BLOCK);
  yield blocks.take();
  for (let rank = 0; rank < ranking.length; rank += BLOCK_SIZE) {
    // The script reuses the entries that are in the document, so that no picture is in the file twice.
    const entries = ranking
      .slice(rank, rank + BLOCK_SIZE)
      .map((cause) => (written.has(cause) ? '' : entryOf(writing, cause).text));
    blocks.add(entries, entriesBlock(rank));
    yield blocks.take();
  }
  yield `<script>${script}</script></body></html>\n`;
}

export const html: Reporter = { extension: '.html', showsPictures: true, write };
