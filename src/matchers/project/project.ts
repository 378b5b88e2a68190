import type { Config, ConfigEntry } from '../../config/define.js';
import type { Entry } from '../../results/baseline/format.js';

export interface ProjectOptions {
  /**
   * By default, `curbcut.config.*` applies as far as it turns findings off. With `true` all of it applies, as does all of
   * a configuration that is given here or by its path. With `false` none is read.
   */
  config?: boolean | string | Config;
  /** The path of a baseline, whose findings fail no test. By default it is the configuration's, and `false` takes none. */
  baseline?: string | false;
  /** Adds to the baseline what would fail the test, as `CURBCUT_UPDATE_BASELINE=1` does. */
  updateBaseline?: boolean;
}

export const PROJECT_OPTIONS = ['config', 'baseline', 'updateBaseline'] as const;

/** A configuration file without its functions, and with whole paths. */
export interface PlainConfig {
  entries: ConfigEntry[];
  /** The names of the plugins whose rules were left behind. */
  plugins: string[];
}

/** The files of the project under test. Each call is synchronous, as the matcher is. */
export interface Project {
  /** Whether the environment asks for the baseline to be written. */
  updatesBaseline(): boolean;
  /** The configuration at a path, or else the test's own, if it has one. */
  readConfig(path: string | undefined, testPath: string | undefined): PlainConfig | undefined;
  /** Nothing if the file is missing or empty. */
  readJson(path: string): unknown;
  /** A whole path, with slashes. */
  resolve(path: string): string;
  addToBaseline(path: string, name: string, entries: Entry[]): void;
}

/** One use of a matcher. */
export interface Use {
  project?: Project;
  testPath?: string;
  isNot?: boolean;
}
