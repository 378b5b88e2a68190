import { readdirSync, readFileSync } from 'node:fs';

export const DOCS = [
  'README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];
export const textOf = (doc) => readFileSync(doc, 'utf8');

/** The docs' fenced code in these languages. */
export const samplesIn = (...languages) =>
  DOCS.flatMap((doc) =>
    [...textOf(doc).matchAll(/^```(\w+)\r?\n(.*?)^```/gms)].flatMap(([, language, code], index) =>
      languages.includes(language) ? { doc, name: `${doc.replace(/\W/g, '-')}-${index}`, code } : [],
    ),
  );
