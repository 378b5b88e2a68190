import { expect, test } from 'vitest';
import { withScripts } from '../../src/init/add-scripts.js';

const added = (text: string): string => withScripts(Buffer.from(text), new Map([['a', 'é "b"']])).toString();
const NEW = '"é \\"b\\""';

test.each([
  [
    'two spaces',
    '{\n  "scripts": {\n    "z": "1"\n  }\n}\n',
    `{\n  "scripts": {\n    "z": "1",\n    "a": ${NEW}\n  }\n}\n`,
  ],
  [
    'tabs, CRLF, a byte-order mark and no last line end',
    '\ufeff{\r\n\t"name": "港",\r\n\t"scripts": {\r\n\t\t"z": "1"\r\n\t}\r\n}',
    `\ufeff{\r\n\t"name": "港",\r\n\t"scripts": {\r\n\t\t"z": "1",\r\n\t\t"a": ${NEW}\r\n\t}\r\n}`,
  ],
  ['one line', '{"scripts":{"z":"1"},"2":1.0,"1":"\\u00e9"}', `{"scripts":{"z":"1","a":${NEW}},"2":1.0,"1":"\\u00e9"}`],
  ['scripts on one line', '{\n  "scripts": { "z": "1" }\n}', `{\n  "scripts": { "z": "1", "a": ${NEW} }\n}`],
  ['empty scripts', '{\n    "scripts": {}\n}', `{\n    "scripts": {\n        "a": ${NEW}\n    }\n}`],
  [
    'scripts only deeper in the file',
    '{\n  "x": { "scripts": {} }\n}',
    `{\n  "x": { "scripts": {} },\n  "scripts": {\n    "a": ${NEW}\n  }\n}`,
  ],
  ['an empty object', '{}\n', `{\n  "scripts": {\n    "a": ${NEW}\n  }\n}\n`],
  ['a key that is there twice', '{"scripts":{},"scripts":{}}', `{"scripts":{},"scripts":{"a":${NEW}}}`],
])('a package.json with %s keeps its form', (_, before, after) => {
  expect(added(before)).toBe(after);
});
