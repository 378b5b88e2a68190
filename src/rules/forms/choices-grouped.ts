import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { groupsByKey } from '../../page/groups.js';
import { owningParentOf } from '../../page/ownership.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { formOf, groupAround, rowAround } from './fields.js';
import { groupChoices } from './group-fixes.js';

const isNamedGroup = (element: PageElement): boolean => groupAround(element) === element && element.hasName;
const namedGroupAround = closestFact(isNamedGroup);

const isGrouped = (choice: PageElement): boolean =>
  Boolean(namedGroupAround(choice) ?? namedGroupAround(owningParentOf(choice) ?? choice));

/** Native choices go together by their name, and custom radio buttons by their group. */
function setOf(choice: PageElement): string | undefined {
  const name = choice.tag === 'input' && choice.attribute('name');
  if (name) return `${choice.role} ${formOf(choice).id} ${name}`;
  return choice.role === 'radio' ? String((groupAround(choice) ?? formOf(choice)).id) : undefined;
}

/** Each set of two or more that lacks a named group, by its first choice outside one. */
const looseSetsOf = pageFact((page): Map<PageElement, PageElement[]> => {
  const choices = page.withRole('radio', 'checkbox').filter((choice) => choice.isExposed);
  const loose = new Map<PageElement, PageElement[]>();
  for (const [key, set] of groupsByKey(choices, setOf)) {
    const first = key !== undefined && set.length > 1 && set.find((choice) => !isGrouped(choice));
    // Checkboxes that pick the rows of a table answer no common question.
    if (first && !(first.role === 'checkbox' && new Set(set.map(rowAround)).size === set.length)) loose.set(first, set);
  }
  return loose;
});

function describeSet(first: PageElement): Message {
  const name = first.attribute('name');
  const count = looseSetsOf(first.page).get(first)?.length;
  if (first.role === 'radio')
    return name ? msg`The ${count} radio buttons named ${quote(name)}` : msg`The ${count} radio buttons here`;
  return name ? msg`The ${count} checkboxes named ${quote(name)}` : msg`The ${count} checkboxes here`;
}

export const choicesGrouped = defineRule({
  id: 'choices-grouped',
  summary: 'Radio buttons and related checkboxes are in a named group',
  why: 'A screen reader says "Yes, radio button", and only the name of a group tells what the question was.',
  techniques: ['H71', 'ARIA17'],
  examples: {
    passed:
      '<fieldset><legend>Return trip?</legend><label><input type="radio" name="return"> Yes</label> <label><input type="radio" name="return"> No</label></fieldset>',
    failed:
      '<p>Return trip?</p><label><input type="radio" name="return"> Yes</label> <label><input type="radio" name="return"> No</label>',
  },

  targets: (page) => [...looseSetsOf(page).keys()].sort((first, second) => first.order - second.order),
  check(first) {
    const these = describeSet(first);
    const group = groupAround(first);
    if (!group)
      return fail(msg`${these} are not in a group. Put them in a <fieldset>, with their question in its <legend>.`);
    return fail(
      msg`${these} are in a group with no name. Give it ${group.tag === 'fieldset' ? 'a <legend>' : 'an aria-label'} with their question.`,
    );
  },
  fix: (first) => groupChoices(looseSetsOf(first.page).get(first) ?? []),
});
