import { type Message, msg } from '../../messages/message.js';
import { tokens } from '../../page/strings.js';
import { type AriaAttribute, ariaAttributes } from '../../standards/aria-attributes.js';
import { safeIf, setAttribute } from '../fixes.js';
import { oneOf, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import type { Correction } from '../spelling.js';
import { correctionOf } from '../spelling.js';

/** WAI-ARIA §6.2.4. What the value should be, if it is not that. */
function expectation({ type, values }: AriaAttribute, value: string): Message | undefined {
  if (type === 'integer') return /^[+-]?\d+$/.test(value) ? undefined : 'a whole number';
  if (type === 'number') return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(value) ? undefined : 'a number';
  if (type === 'idref') return tokens(value).length === 1 ? undefined : 'a single id';
  if (!values || (type === 'tokens' ? tokens(value) : [value]).every((token) => values.has(token))) return undefined;
  return oneOf([...values].filter((each) => each !== 'undefined').map((each) => `"${each}"`));
}

function meantValueOf(name: string, value: string): Correction | undefined {
  const { type, values } = ariaAttributes.get(name) as AriaAttribute;
  if (!values) {
    const word = type === 'idref' ? undefined : /^(-?\d+(?:\.\d+)?) ?(%|px)$/.exec(value)?.[1];
    return word ? { word, isSure: false } : undefined;
  }
  // HTML's own attributes are turned on by their name, as in disabled="disabled".
  const isOn = /^(yes|on|1)$/.test(value) || name === `aria-${value}`;
  const word = isOn ? 'true' : /^(no|off|0)$/.test(value) ? 'false' : '';
  if (values.has(word)) return { word, isSure: false };
  const correction = correctionOf(value, values);
  // "true" is short, but no other value is like it.
  return correction?.word === 'true' && value.length === 4 ? { word: 'true', isSure: true } : correction;
}

export const attributeValueValid = defineRule({
  id: 'aria-attribute-value-valid',
  summary: 'ARIA attributes have valid values',
  why: 'A browser falls back to a default for a value that it does not know, and announces the wrong state.',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['6a7281'],
  examples: {
    passed: '<button aria-expanded="true">Filters</button>',
    failed: '<button aria-expanded="yes">Filters</button>',
  },

  targets: (page) => page.withAria.filter((element) => element.isHtml || element.tag.startsWith('svg:')),
  check: (element) =>
    element.attributeNames.flatMap((name) => {
      const attribute = ariaAttributes.get(name);
      const value = attribute ? element.keyword(name) : '';
      const expected = attribute && value && expectation(attribute, value);
      return expected
        ? fail(msg`${name}=${quote(element.aria(name))} is not valid. Use ${expected}.`, { key: name })
        : [];
    }),
  fix(element, { key = '' }) {
    const meant = meantValueOf(key, element.keyword(key));
    // A value that works would take content away that readers get now.
    const hides = key === 'aria-hidden' && meant?.word === 'true';
    if (!meant) return undefined;
    const setting = `${key}="${meant.word}"`;
    return safeIf(meant.isSure && !hides, msg`Set ${setting}.`, setAttribute(element, key, meant.word));
  },
});
