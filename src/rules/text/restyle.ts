import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import type { Fix } from '../fixes.js';
import { addRule, changeDeclaration, suggest } from '../fixes.js';
import { eachOf } from '../phrases.js';
import type { Rule } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';

function describeDeclarations(declarations: [property: string, value: string][]): Message {
  const [first, second] = declarations;
  if (first && !second) return msg`Set ${first[0]}: ${first[1]}.`;
  if (first && second && declarations.length === 2)
    return msg`Set ${first[0]}: ${first[1]} and ${second[0]}: ${second[1]}.`;
  return msg`Set ${eachOf(declarations.map((declaration) => declaration.join(': ')))}.`;
}

/** The declarations at fault, each with a value that would do. */
export interface Restyling {
  element: PageElement;
  values: Record<string, string>;
}

/** Changes the element's own declarations, or else adds a rule for its like. */
export function restyle({ element, values }: Restyling): Fix[] {
  const entries = Object.entries(values);
  const description = describeDeclarations(entries);
  return [
    suggest(description, ...entries.map(([property, value]) => changeDeclaration({ element }, property, { value }))),
    suggest(description, addRule({ element }, styleSelectorOf(element), values)),
  ];
}

/** The cause and the fix of a rule that blames declarations. `blame` gives nothing where no style is at fault. */
export const styleMending = (
  blame: (target: PageElement, data: unknown) => Restyling | undefined,
): Pick<Rule, 'cause' | 'fix'> => ({
  cause(target, { data }) {
    const blamed = blame(target, data);
    return blamed && Object.keys(blamed.values).map((property) => ({ element: blamed.element, property }));
  },
  fix(target, { data }) {
    const blamed = blame(target, data);
    return blamed && restyle(blamed);
  },
});
