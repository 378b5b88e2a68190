import type { PageElement } from '../../page/element.js';

const FIRST_PARAMETER = /^\s*(?:function\b[^(]*)?\(?\s*([\w$]+)[^{]*?(?:=>|\{)/;
const ARGUMENTS_OF_CALL = /(?<!\bif\s*)(?<=[\w$.\]])\(([^()]*)\)/g;
/** `then?.(event)`, and what compilers and people write in its place. */
const TEST_FOR_CALLBACK = /\?\.\(|==\s*null|null\s*==|([\w$.]+)\s*&&\s*\1\(|\bif\s*\(([\w$.]+)\)\s*\{?\s*\2\(/g;
const ASSIGNS_PROPERTY = /\.[\w$]+\s*[+-]?=(?![=>])/;

function onlyForwards(source: string): boolean {
  const [head, event] = FIRST_PARAMETER.exec(source) ?? [];
  if (!head) return false;
  const body = source.slice(head.length);
  const lastArguments = [...body.matchAll(ARGUMENTS_OF_CALL)].map(([, list = '']) => list.split(',').at(-1)?.trim());
  const tests = [...body.matchAll(TEST_FOR_CALLBACK)];
  return (
    lastArguments.length > 0 &&
    lastArguments.every((argument) => argument === event) &&
    tests.length >= lastArguments.length &&
    !ASSIGNS_PROPERTY.test(body)
  );
}

/**
 * A library's component often has a handler that passes a click on to its user's callbacks, if there are any. Its code
 * does not tell whether there are.
 */
export function onlyForwardsClicks(element: PageElement): boolean {
  const handlers = element.page.evidence.of('clickCode').get(element) ?? [];
  return handlers.length > 0 && handlers.every(onlyForwards);
}
