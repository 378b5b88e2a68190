// What a rule is written with. A plugin gets the same in Node.js and in a page.
export { descriptionOf, nameOf, roleOf } from './audit/queries.js';
export {
  addRule,
  insert,
  removeAttribute,
  removeElement,
  renameAttribute,
  renameElement,
  safeFix,
  setAttribute,
  setText,
  suggest,
  wrap,
} from './rules/fixes.js';
export { ask, cantTell, defineRule, fail } from './rules/rule.js';
