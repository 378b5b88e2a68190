import { expect, test } from 'vitest';
import { findingOf, parseXml, reportOf, written } from '../harness/reports.js';

const valuesOf = (document, selector, name) =>
  [...document.querySelectorAll(selector)].map((each) => each.getAttribute(name));

test('a class name has no dot for Jenkins to split it at, and the suite has the page’s own name', () => {
  const document = parseXml(written('junit', reportOf([{ file: 'dist/a.html' }, { findings: [findingOf()] }])));
  expect(valuesOf(document, 'testcase', 'classname')).toEqual(['dist/a_html', 'https://shop_example/1']);
  expect(valuesOf(document, 'testsuite', 'name')).toEqual(['dist/a.html', 'https://shop.example/1']);
});

test('what is incomplete is skipped and counted, and fails nothing', () => {
  const incomplete = ['a.css is missing.', 'b.css is missing.'].map((message) => ({ code: 'sheet', message }));
  const document = parseXml(written('junit', reportOf([{ incomplete }, {}, { incomplete: incomplete.slice(1) }])));
  expect(valuesOf(document, 'skipped', 'message')).toEqual([
    'a.css is missing.',
    'b.css is missing.',
    'b.css is missing.',
    expect.stringMatching(/2 pages.*check again\.$/),
  ]);
  expect(valuesOf(document, 'testcase', 'name').slice(1, 3)).toEqual(['Incomplete: sheet', 'Incomplete: sheet (2)']);
  expect(document.querySelector('failure, error')).toBeNull();
});
