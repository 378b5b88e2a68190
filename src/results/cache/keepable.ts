import type { GapCode } from '../../audit/gaps.js';
import type { UntestedCode } from '../../audit/untested.js';
import type { CheckedPage } from '../../checker/check-target.js';
import type { Settings } from '../../config/check-options.js';
import type { Target } from '../../config/target.js';
import type { Message } from '../../messages/message.js';

/** These come back for as long as the page's inputs stay the same. Any other gap may be one of time or of chance. */
const LASTING_GAPS: ReadonlySet<string> = new Set<GapCode>([
  'style-sheet-missing',
  'script-missing',
  'request-failed',
  'request-blocked',
  'shown-while-scrolled',
  'state-limit',
  'depth-limit',
]);

const LASTING_UNTESTED: ReadonlySet<string | undefined> = new Set<UntestedCode>([
  'needs-probes',
  'needs-operation',
  'needs-layout',
  'needs-provider',
  'behind-dialog',
]);

/** Why no page of a run can come from the cache. */
export function obstacleToCache({ driver = 'browser', verify, patch, providers = {} }: Settings): Message | undefined {
  if (driver !== 'browser') return 'The cache is not used, as it takes the browser to tell what a page loads.';
  if (verify || patch) return 'The cache is not used, as patches and verified fixes take every page’s source.';
  if (Object.values(providers).some(Boolean))
    return 'The cache is not used, as it can’t tell whether a provider of your own would answer the same.';
  return undefined;
}

/** What a state's function does shows only when the page is checked. */
export function mayBeCached(target: Target, { pageOptions }: Settings): boolean {
  const hasAddress = target.kind === 'file' || target.kind === 'remote';
  return hasAddress && pageOptions(target).states.every(({ setUp }) => setUp === undefined);
}

/** Whether the check came to its end, so that another would find the same. */
export function isConclusive({ error, incomplete = [], untested, trace, isStorybook }: CheckedPage): boolean {
  return (
    error === undefined &&
    !isStorybook &&
    !trace?.trouble &&
    incomplete.every(({ code }) => LASTING_GAPS.has(code)) &&
    untested.every(({ code }) => LASTING_UNTESTED.has(code)) &&
    !trace?.cases.some(({ trouble }) => trouble?.code === 'provider-failed')
  );
}
