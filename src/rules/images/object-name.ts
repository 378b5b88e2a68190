import { embedsMedia, showsFallback } from '../../page/embedded-objects.js';
import { requireName } from '../naming.js';
import { suggestImageName } from '../offers/images.js';
import { defineRule } from '../rule.js';

export const objectName = defineRule({
  id: 'object-name',
  summary: 'Embedded images, sounds and videos have a text alternative',
  why: 'A screen reader announces an unnamed object without a hint of what it holds.',
  criteria: ['1.1.1'],
  techniques: ['H53'],
  act: ['8fc3b6'],
  examples: {
    passed: '<object type="image/png" data="tides.png" aria-label="High tide is at noon"></object>',
    failed: '<object type="image/png" data="tides.png"></object>',
  },

  targets: (page) =>
    page.withTag('object').filter((object) => !object.explicitRole && embedsMedia(object) && !showsFallback(object)),
  check: (object) =>
    requireName(
      object,
      'This object has no text alternative.',
      'Add an aria-label that says what it shows or plays. Text inside the element is used only if it fails to load.',
    ),
  fix: suggestImageName,
});
