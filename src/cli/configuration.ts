import { runOptionsOf } from '../config/config.js';
import { findConfigFile, loadConfigFile } from '../config/config-file.js';
import type { ConfigEntry } from '../config/define.js';
import { localeFlag } from './locale.js';
import { speak } from './terminal.js';

export interface ConfigFlags {
  config?: string | false;
  baseline?: string | false;
}

export interface Configuration {
  entries: ConfigEntry[];
  /** What holds for the whole run. */
  shared: ConfigEntry;
}

export async function configurationOf({ config = findConfigFile(), baseline }: ConfigFlags): Promise<Configuration> {
  const loaded = config ? await loadConfigFile(config) : [];
  const entries = baseline === false ? loaded.map(({ baseline, ...entry }) => entry) : loaded;
  const shared: ConfigEntry = runOptionsOf(entries, {});
  if (shared.locale && !localeFlag()) await speak(shared.locale);
  return { entries, shared };
}
