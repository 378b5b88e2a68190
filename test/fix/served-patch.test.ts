import { expect, test } from 'vitest';
import { fix } from '../../dist/node.js';
import { respond } from '../harness/server.js';
import { inBrowser, pageWith, siteWith } from '../harness/site.js';

test('the patch of a served file keeps its byte-order mark, and has it once for its two addresses', async () => {
  const site = await siteWith({ '/book.html': respond(`\ufeff${pageWith('<p style="color: #999">Fares</p>')}`) });
  const addresses = ['/book.html', '/book.html?from=home'].map((path) => site.origin + path);
  const { patch } = await fix(addresses, { ...inBrowser, rules: ['text-contrast'] });
  expect(patch.match(/^\+\+\+ .*/gm)).toEqual(['+++ b/book.html']);
  expect(patch).toContain('\n \ufeff<!doctype html>');
});
