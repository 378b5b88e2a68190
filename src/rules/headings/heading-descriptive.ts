import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { headedTextOf } from './headed-text.js';
import { headingsOf } from './outline.js';
import { isPlaceholder } from './placeholders.js';

export const headingDescriptive = defineRule({
  id: 'heading-descriptive',
  summary: 'Headings describe what follows them',
  why: 'People choose what to read by the headings, and screen reader users hear them in a list, out of context.',
  criteria: ['2.4.6'],
  techniques: ['G130'],
  act: ['b49b2e'],
  isManual: true,
  examples: { passed: '', cantTell: '<h2>Fares</h2><p>Boats leave hourly.</p>' },

  targets: (page) => headingsOf(page).filter((heading) => !isPlaceholder(heading)),
  check(heading) {
    const text = headedTextOf(heading);
    const key = `${heading.name}\n${quote(text)}`;
    return cantTell(
      sentences(
        text
          ? msg`Does the heading ${quote(heading.name)} describe the content after it, which starts ${quote(text)}?`
          : msg`Does the heading ${quote(heading.name)} describe the content after it?`,
        'If not, reword it to name that content’s topic or purpose.',
      ),
      { key, pattern: key },
    );
  },
});
