import { basename } from 'node:path';
import { definePlugin, defineRule, fail, insert, safeFix } from 'curbcut';

const fileTypeNamed = defineRule({
  id: 'file-type-named',
  summary: 'A link to a document says what kind it is',
  why: 'A document opens in another program, which is hard to follow for someone who can’t see that happen.',
  options: { extensions: ['pdf', 'docx'] },
  examples: { passed: '<a href="fares.pdf">Fares (PDF)</a>', failed: '<a href="fares.pdf">Fares</a>' },

  targets: (page) => page.withRole('link').filter((link) => link.isExposed),
  check(link, { extensions }) {
    const extension = /\.(\w+)$/.exec(link.attribute('href') ?? '')?.[1].toLowerCase();
    if (!extensions.includes(extension) || link.name.toLowerCase().includes(extension)) return;
    const type = extension.toUpperCase();
    return fail(`This link opens a ${type} file, and does not say so. Add "(${type})" to its text.`, { data: type });
  },
  fix: (link, { data: type }) => safeFix(`Add "(${type})".`, insert(link, 'end', { tag: 'span', text: ` (${type})` })),
});

/** A line for each page. It runs in Node.js, and may use all of that. */
const counts = {
  extension: '.txt',
  write: ({ pages }) => pages.map(({ url, findings }) => `${findings.length} ${basename(url)}\n`),
};

export default definePlugin({ name: 'example', rules: [fileTypeNamed], reporters: { counts } });
