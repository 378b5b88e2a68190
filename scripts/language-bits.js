// Renews src/standards/language-bits.ts from the language-subtag-registry package.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const subtags = Object.keys(createRequire(import.meta.url)('language-subtag-registry/data/json/language.json'));
const digits = new Array(Math.ceil(27 ** 3 / 4)).fill(0);
for (const subtag of subtags.filter((each) => /^[a-z]{2,3}$/.test(each))) {
  const bit = [...subtag].reduce((sum, letter) => sum * 27 + letter.charCodeAt(0) - 96, 0);
  digits[bit >> 2] |= 1 << (bit & 3);
}

writeFileSync(
  new URL('../src/standards/language-bits.ts', import.meta.url),
  `// Written by scripts/language-bits.js: one bit for each language of the IANA Language Subtag Registry.
export const languageBits: string =
  '${digits.map((digit) => digit.toString(16)).join('')}';
`,
);
