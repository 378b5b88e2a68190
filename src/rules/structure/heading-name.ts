import { requireName } from '../naming.js';
import { defineRule } from '../rule.js';

export const headingName = defineRule({
  id: 'heading-name',
  summary: 'Headings are not empty',
  why: 'Screen reader users skim a page by its headings. An empty one is a stop that tells them nothing.',
  techniques: ['H42'],
  act: ['ffd0e9'],
  recommended: true,
  examples: { passed: '<h2>Getting here</h2>', failed: '<h2></h2>' },

  targets: (page) => page.withRole('heading'),
  check: (heading) => requireName(heading, 'This heading is empty.', 'Give it text, or remove it.'),
});
