export type { PlantedBarrier } from './testing/markup-tree.js';
export {
  conformingPages,
  type GeneratedPage,
  type PlantableTechnique,
  pagesWithBarriers,
  plantableTechniques,
} from './testing/pages.js';
export {
  type FindingCase,
  type RuleCase,
  type RuleCases,
  RuleTester,
  type RuleTesterOptions,
} from './testing/rule-tester.js';
export { tagSoup } from './testing/tag-soup.js';
