// What the panel in Storybook's manager and the audit in its preview say to each other. All of it is plain data.
import type { Untested } from '../../audit/finding.js';
import type { RuleSelection } from '../../audit/selection.js';
import type { Listed } from '../../overlay/findings-list.js';

/** To the preview, with `Wishes`. A preview that has no manager never gets it, and so does nothing. */
export const WISHES = 'curbcut/wishes';
/** To the preview, with the fingerprint of the finding to point out, or with nothing. */
export const REVEAL = 'curbcut/reveal';
/** To the preview: the open story is to be checked although its checks are off. */
export const CHECK_ANYWAY = 'curbcut/check-anyway';
/** To the manager, with a `View`. */
export const VIEW = 'curbcut/view';

/** The global in which the preset leaves the preview the project's `Configuration`. */
export const CONFIGURATION = 'CURBCUT_CONFIGURATION';
export type Configuration = Pick<RuleSelection, 'preset' | 'ruleSettings' | 'ignores'>;

export interface Wishes {
  showsMarks: boolean;
}

export type View =
  | { status: 'waiting' | 'playing' }
  | { status: 'off' | 'failed'; reason: string }
  | { status: 'checked'; listed: Listed[]; untested: Untested[] };
