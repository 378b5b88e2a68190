import { expect, test } from 'vitest';
import { Refusal } from '../refusal.js';
import { hasPseudoElement, namesIn, narrowed, unnested, withoutPseudoElement } from './selectors.js';

test.each([
  ['a', 'a:is(.x)', 'a'],
  ['nav>a:hover', 'nav>a:hover:is(.x)', 'nav>a:hover'],
  ['a::before', 'a:is(.x)::before', 'a'],
  ['a:AFTER', 'a:is(.x):AFTER', 'a'],
  ['p:first-line', 'p:is(.x):first-line', 'p'],
  ['::placeholder', ':is(.x)::placeholder', '*'],
  ['form ::placeholder', 'form :is(.x)::placeholder', 'form *'],
  ['form > ::before', 'form > :is(.x)::before', 'form > *'],
  ['input::file-selector-button:hover', 'input:is(.x)::file-selector-button:hover', 'input'],
  ['x-tab::part(label)::before', 'x-tab:is(.x)::part(label)::before', 'x-tab'],
  ['.group\\:before', '.group\\:before:is(.x)', '.group\\:before'],
  ['.w-1\\/2.\\31 0', '.w-1\\/2.\\31 0:is(.x)', '.w-1\\/2.\\31 0'],
  ['[title="::a("]:not(b)', '[title="::a("]:not(b):is(.x)', '[title="::a("]:not(b)'],
  ['a , b::after', 'a:is(.x) , b:is(.x)::after', 'a , b'],
  ['a, ::after', 'a:is(.x), :is(.x)::after', 'a,*'],
])('a condition goes on the element that %s is about', (selector, withCondition, element) => {
  expect(narrowed(selector, ':is(.x)')).toBe(withCondition);
  expect(withoutPseudoElement(selector)).toBe(element);
  expect(hasPseudoElement(selector)).toBe(element !== selector);
});

test('names are read without their escapes, and not from strings', () => {
  const selector = 'a.md\\:flex#\\31 st:not(.off)[ data-v-1a2b ][href=".pdf"][lang=en]';
  expect(namesIn(selector)).toEqual(['md:flex', '1st', 'off', 'data-v-1a2b', 'href', 'lang']);
});

test.each([
  ['&:hover', ':is(a, b):hover'],
  ['.dark &', '.dark :is(a, b)'],
  [':not(&) > &', ':not(:is(a, b)) > :is(a, b)'],
  ['> i', ':is(a, b) > i'],
  ['[href*="&"]', ':is(a, b) [href*="&"]'],
  ['& .\\[\\&\\>p\\]', ':is(a, b) .\\[\\&\\>p\\]'],
])('%s is read as nested in its parent', (inner, whole) => {
  expect(unnested(inner, 'a, b')).toBe(whole);
});

test('a selector that cannot be read is not edited', () => {
  expect(() => narrowed('a:not(b', ':is(.x)')).toThrow(Refusal);
});
