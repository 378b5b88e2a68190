import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { DOCS, textOf } from '../harness/doc-samples.js';

test('each link leads to a file and a heading', () => {
  const anchorsIn = (doc) =>
    [...textOf(doc).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const anchors = new Map(DOCS.map((doc) => [resolve(doc), anchorsIn(doc)]));
  const broken = DOCS.flatMap((doc) =>
    [
      ...textOf(doc)
        .replace(/```.*?```/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? resolve(dirname(doc), file) : resolve(doc);
      return existsSync(target) && (!anchor || anchors.get(target).includes(anchor)) ? [] : `${doc} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
