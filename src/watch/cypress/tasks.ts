import type { RuleSelection } from '../../audit/selection.js';
import type { PageReport } from '../../results/report.js';

// What the browser and the plugin hand to each other, through `cy.task`.

export const BEGIN = 'curbcut:begin';
export const END_TEST = 'curbcut:endTest';

export interface Beginning {
  options: RuleSelection;
  /** The keys of the states that earlier files of tests have checked. */
  checked: string[];
}

export interface TestEnd {
  pages: PageReport[];
  checked: string[];
}
