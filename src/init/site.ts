/** What is to be checked, and how it comes to be there. */
export interface Site {
  /** A URL or a folder. */
  target: string;
  /** `served` is on this computer, `deployed` is on another, and `files` may have to be built. */
  kind: 'served' | 'deployed' | 'files';
  /** What makes it, such as Next.js. */
  maker?: string;
  /** The command that starts its server. */
  start?: string;
  /** The command that makes its folder. */
  build?: string;
  /** Set if the project does not tell the port, and no framework has a default for it. */
  isGuessed?: boolean;
  /** It has a list of its pages, so there is no need to follow links. */
  isStorybook?: boolean;
}
