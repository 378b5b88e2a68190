import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { lookup } from 'mrmime';
import { notAPage } from '../browser/load-errors.js';
import { causeOf, PageError } from '../browser/page-error.js';
import { MAX_BYTES, refuseIfTooManyElements, tooManyBytes } from '../browser/size-limits.js';
import { msg } from '../messages/message.js';
import { decode } from '../source/encoding.js';

/** A page from a file or from standard input. */
export interface LocalPage {
  markup: string;
  type: string;
}

export function mediaTypeOf(path: string): string | undefined {
  const extension = extname(path).toLowerCase();
  return extension === '.xht' ? 'application/xhtml+xml' : lookup(extension);
}

function sniffedType(markup: string): string {
  const start = markup
    .slice(0, 2000)
    .replace(/<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>/gis, '')
    .trimStart();
  return /^<svg\b[^>]*\bxmlns=/.test(start) && !/<!doctype html/i.test(markup) ? 'image/svg+xml' : 'text/html';
}

/** Reads no more than it takes to know that a page is too large. */
export async function readPage(source: AsyncIterable<Buffer | string> | string[], path = ''): Promise<LocalPage> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    const bytes = Buffer.from(chunk);
    chunks.push(bytes);
    size += bytes.length;
    if (size > MAX_BYTES) throw tooManyBytes();
  }
  const markup = decode(Buffer.concat(chunks));
  const named = mediaTypeOf(path);
  if (markup.startsWith('%PDF-')) throw notAPage('application/pdf');
  const isMarkupType = named !== undefined && /[/+](html|xml)$/.test(named);
  if (!isMarkupType && named && !/^\s*</.test(markup)) throw notAPage(named);
  const start = markup.slice(0, 1000);
  if (start.includes('\0') && !start.trimStart().startsWith('<'))
    throw new PageError('This is binary data, not a web page.');
  if (markup.trim() === '') throw new PageError(path ? 'The file is empty.' : 'Standard input is empty.');
  refuseIfTooManyElements(markup);
  return { markup, type: isMarkupType ? named : sniffedType(markup) };
}

export async function readPageFile(path: string): Promise<LocalPage> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw tooManyBytes();
    return await readPage(createReadStream(path, { highWaterMark: 1 << 20 }), path);
  } catch (error) {
    throw error instanceof PageError ? error : new PageError(msg`The file can’t be read: ${causeOf(error)}`);
  }
}
