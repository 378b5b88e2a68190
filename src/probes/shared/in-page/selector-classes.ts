import { splitValue } from '../../../page/strings.js';

const CLASS_OR_END_OF_PLAIN = /\.[\w\u0080-\uffff-]+\\?|[([\\]/g;

/** A class without which a selector matches nothing. Most of a framework's rules are for classes that a page lacks. */
export function classLackedFor(selector: string, classes: ReadonlySet<string>): string | undefined {
  CLASS_OR_END_OF_PLAIN.lastIndex = 0;
  for (;;) {
    const part = CLASS_OR_END_OF_PLAIN.exec(selector)?.[0];
    if (!part?.startsWith('.') || part.endsWith('\\')) return undefined;
    const name = part.slice(1).toLowerCase();
    if (!classes.has(name)) return name;
  }
}

const HAS_INNER_COMMA = /\([^),]*[,(]|["\\]/;

/** A framework has a megabyte of selectors, and the browser has written each list with a comma and a space. */
export const selectorsIn = (list: string): string[] =>
  HAS_INNER_COMMA.test(list) ? splitValue(list, ',') : list.split(', ');
