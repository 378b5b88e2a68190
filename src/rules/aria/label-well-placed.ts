import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isEditingHost } from '../../page/focus.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { makeLabelCount } from './label-fixes.js';
import { prohibitedOn, reachesUser } from './prohibited-attributes.js';

function remedyFor(element: PageElement, attribute: string): string {
  if (!element.aria(attribute)) return 'It is empty, so remove it.';
  if (isEditingHost(element)) return 'Add role="textbox", as it can be edited.';
  return 'Move it to the control or heading around it, or add role="img".';
}

export const labelWellPlaced = defineRule({
  id: 'aria-label-well-placed',
  summary: 'ARIA labels sit on the element that they name',
  why: 'A label on a plain <span> works only as a part of the name of a link or a button around it, and not in every browser.',
  techniques: ['ARIA5'],
  act: ['kb1m8s'],
  examples: {
    passed: '<button aria-label="Close"><span>×</span></button>',
    failed: '<button><span aria-label="Close">×</span></button>',
  },

  targets: (page) => page.withAria,
  check: (element) =>
    prohibitedOn(element)
      .filter((name) => element.has(name) && (!element.aria(name) || reachesUser(element, name)))
      .map((key) => fail(msg`${key} is not allowed on ${startTag(element)}. ${remedyFor(element, key)}`, { key })),
  fix: makeLabelCount,
});
