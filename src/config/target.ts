import { relative } from 'node:path';
import type { ErrorFacts } from '../browser/page-error.js';
import type { Message } from '../messages/message.js';
import { withSlashes } from '../source/paths.js';

/** As its Storybook's index has it. */
export interface Story {
  id: string;
  /** Its component's place in the sidebar, such as `Forms/Button`. */
  title: string;
  name: string;
  /** The file that defines it, as a path from the Storybook's project. */
  file?: string;
}

/** One page to check. `url` and `file` are what the report calls it. */
export type Target = {
  url: string;
  file?: string;
  story?: Story;
  /** The origin that is sent the credentials. */
  home?: string;
  /** The page or the sitemap that led to it. */
  linkedFrom?: string;
  /** It comes from a folder, a glob, a sitemap or a Storybook, so `include` and `exclude` apply. */
  isListed?: boolean;
  /** Is asked before the page's redirect is followed, whether a server, a refresh or a script makes it. */
  mayGoOnTo?(url: URL): boolean;
} & (
  | { kind: 'remote' }
  | { kind: 'file'; path: string; root: string; suffix: string }
  /** Standard input, unless the markup is given. */
  | { kind: 'input'; markup?: string }
  | ({ kind: 'invalid'; error: Message } & Pick<ErrorFacts, 'code' | 'isMissing'>)
);

/** As it would be if the target's folder were served. */
export const pathInSite = ({ root, path }: { root: string; path: string }): string =>
  `/${withSlashes(relative(root, path))}`;
