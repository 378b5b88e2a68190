import { OptionError } from '../../audit/selection.js';
import { entriesOf, runOptionsOf } from '../../config/config.js';
import { loadConfigFile } from '../../config/config-file.js';
import type { Config, ConfigEntry } from '../../config/define.js';
import { pageOptionsOf } from '../../config/page-options.js';
import { matcherOf } from '../../config/url-patterns.js';
import type { AccessiblePageOptions } from '../page-matchers.js';
import { NO_CONFIG, refuseWrongProjectOptions, withUnaskedConfig, withWholeConfig } from './configured.js';
import { configFileOf } from './on-disk.js';
import type { Use } from './project.js';

const loaded = new Map<string, Promise<ConfigEntry[]>>();

async function entriesAskedFor(config: true | string | Config, { testPath }: Use): Promise<ConfigEntry[]> {
  if (typeof config === 'object') return entriesOf(config);
  const path = config === true ? configFileOf(testPath) : config;
  if (path === undefined) throw new OptionError(NO_CONFIG);
  const loading = loaded.get(path) ?? loadConfigFile(path);
  loaded.set(path, loading);
  return loading;
}

/** The test has brought the page into its state and its size, so what the configuration says of those is left out. */
export async function configuredForPage(
  given: AccessiblePageOptions,
  url: string,
  use: Use,
): Promise<AccessiblePageOptions> {
  refuseWrongProjectOptions(given);
  const applies = ({ urls }: ConfigEntry): boolean => !urls || matcherOf(urls)({ kind: 'remote', url });
  if (!given.config) return withUnaskedConfig(given, use, applies);
  const entries = (await entriesAskedFor(given.config, use)).filter(applies);
  const { config, baseline, ...own } = given;
  const { probes, maxStates, depth, allowRequests } = pageOptionsOf(entries, own);
  const { providers, answers, root, timeout } = runOptionsOf(entries, own);
  const forPages = { probes, maxStates, depth, allowRequests, providers, answers, root, timeout };
  return { ...withWholeConfig(given, entries), ...forPages };
}
