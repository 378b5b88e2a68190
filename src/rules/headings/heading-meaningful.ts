import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { headingsOf } from './outline.js';
import { isPlaceholder } from './placeholders.js';

export const headingMeaningful = defineRule({
  id: 'heading-meaningful',
  summary: 'Headings are not placeholders',
  why: 'People who skim by headings learn nothing from one that a template left behind.',
  criteria: ['2.4.6'],
  techniques: ['G130'],
  act: ['b49b2e'],
  // It takes the whole name of each heading, which is slow.
  recommended: false,
  examples: {
    passed: '<h2>Times</h2><p>Boats leave hourly.</p>',
    failed: '<h2>Add your heading here</h2><p>Boats leave hourly.</p>',
  },

  targets: (page) => headingsOf(page).filter(isPlaceholder),
  check: ({ name }) =>
    fail(msg`The heading ${quote(name)} is a placeholder. Say in it what the content after it is about.`),
});
