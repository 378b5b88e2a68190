import { findConfigFile, loadConfigFile } from '../config/config-file.js';
import type { ConfigEntry } from '../config/define.js';

export interface ConfigChoice {
  /** The path of a configuration, or `false` for none. By default it is `curbcut.config.*`, if there is one. */
  config?: string | false;
}

export async function entriesChosenBy({ config = findConfigFile() }: ConfigChoice): Promise<ConfigEntry[]> {
  return config ? loadConfigFile(config) : [];
}
