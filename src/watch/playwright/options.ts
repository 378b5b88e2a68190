import type { CheckOptions } from '../../config/check-options.js';
import type { PageReport } from '../../results/report.js';
import type { ConfigChoice } from '../configuration.js';

export interface WatchOptions
  extends ConfigChoice,
    Pick<
      CheckOptions,
      'preset' | 'rules' | 'skipRules' | 'ruleSettings' | 'plugins' | 'ignores' | 'providers' | 'answers' | 'root'
    > {
  /** With `safe`, each new state also gets the probes, which press keys and resize the window. `none` by default. */
  probes?: 'none' | 'safe';
  /** The address that a page is reported under, as for pages whose own holds an id that differs with each run. */
  address?(url: string): string;
}

export const WATCH_OPTIONS =
  'preset rules skipRules ruleSettings plugins ignores providers answers root config probes address'.split(' ');

/** What a test hands to the reporter, as an attachment. Playwright shows none whose name starts with an underscore. */
export const ATTACHMENT = '_curbcut-pages';

export interface WatchedTest {
  formatVersion: 1;
  /** As a page lists it among its `tests`. */
  test: string;
  pages: PageReport[];
  /** Set if this release of Playwright does not let its steps be followed. */
  isUnseen?: true;
}
