import { words } from './words.js';

/** People who meet a barrier in the same way. WCAG has no such table: this one is our reading of each criterion. */
export interface AffectedGroup {
  id: string;
  name: string;
  /** How they use a page, in one sentence. */
  needs: string;
  criteria: ReadonlySet<string>;
}

export const affectedGroups: readonly AffectedGroup[] = [
  {
    id: 'blind',
    name: 'Blind people',
    needs: 'They hear the page or read it in braille, and get only what its code says.',
    criteria: words(`1.1.1 1.2.1 1.2.3 1.2.5 1.2.7 1.2.8 1.3.1 1.3.2 1.3.3 1.4.2 1.4.7 2.1.1 2.1.2 2.1.3 2.2.1 2.2.3
      2.2.4 2.4.1 2.4.2 2.4.3 2.4.4 2.4.6 2.4.9 2.4.10 3.1.1 3.1.2 3.1.6 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 3.3.1 3.3.2 3.3.3
      4.1.2 4.1.3`),
  },
  {
    id: 'low-vision',
    name: 'People with low vision',
    needs: 'They enlarge the page or change its look, and lose what is faint or cut off.',
    criteria: words(`1.1.1 1.2.3 1.2.5 1.2.7 1.3.3 1.3.4 1.4.1 1.4.3 1.4.4 1.4.5 1.4.6 1.4.8 1.4.9 1.4.10 1.4.11 1.4.12
      1.4.13 2.4.3 2.4.5 2.4.7 2.4.11 2.4.12 2.4.13 2.5.5 3.2.1 3.2.2 3.2.3 3.2.5 4.1.3`),
  },
  {
    id: 'colour-blind',
    name: 'Colour-blind people',
    needs: 'They tell things apart by lightness, shape and words more than by hue.',
    criteria: words('1.4.1 1.4.3 1.4.6 1.4.11 3.3.1'),
  },
  {
    id: 'deaf',
    name: 'Deaf and hard-of-hearing people',
    needs: 'They need to see whatever is said or sounded.',
    criteria: words('1.2.1 1.2.2 1.2.4 1.2.6 1.2.8 1.2.9 1.4.7'),
  },
  {
    id: 'motor',
    name: 'People with limited movement',
    needs: 'They use a keyboard, a switch or their voice, or point with an unsteady hand.',
    criteria: words(`1.3.4 1.3.5 1.4.13 2.1.1 2.1.2 2.1.3 2.1.4 2.2.1 2.2.3 2.2.5 2.4.1 2.4.3 2.4.4 2.4.7 2.4.9 2.4.11
      2.4.12 2.4.13 2.5.1 2.5.2 2.5.3 2.5.4 2.5.5 2.5.6 2.5.7 2.5.8 3.2.1 3.3.4 3.3.6 3.3.7 4.1.2`),
  },
  {
    id: 'cognitive',
    name: 'People with cognitive or learning disabilities',
    needs: 'They rely on clear words, a predictable page and enough time.',
    criteria: words(`1.3.5 1.3.6 1.4.2 1.4.5 1.4.8 1.4.9 1.4.12 2.2.1 2.2.2 2.2.3 2.2.4 2.2.5 2.2.6 2.4.2 2.4.4 2.4.5
      2.4.6 2.4.8 2.4.9 2.4.10 3.1.3 3.1.4 3.1.5 3.1.6 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 3.2.6 3.3.1 3.3.2 3.3.3 3.3.4 3.3.5
      3.3.6 3.3.7 3.3.8 3.3.9`),
  },
  {
    id: 'motion',
    name: 'People sensitive to flashes or motion',
    needs: 'Flashes can give them a seizure, and movement can make them dizzy or sick.',
    criteria: words('2.2.2 2.3.1 2.3.2 2.3.3'),
  },
];

/** Those whom a failure of any of these criteria hinders most. */
export const groupsAffectedBy = (criteria: readonly string[]): AffectedGroup[] =>
  affectedGroups.filter((group) => criteria.some((id) => group.criteria.has(id)));
