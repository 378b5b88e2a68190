import { rulesOf } from '../audit/plugins.js';
import type { Plugin } from '../config/define.js';
import type { Report } from './report.js';

/** To be spread into a report. */
export function helpOfPlugins(plugins: readonly Plugin[] = []): Pick<Report, 'pluginRules'> {
  const pluginRules = plugins
    .flatMap(rulesOf)
    .map(({ id, summary, why, criteria, techniques, act }) => ({ id, summary, why, criteria, techniques, act }));
  return pluginRules.length > 0 ? { pluginRules } : {};
}
