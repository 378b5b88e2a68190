import { OptionError } from '../audit/selection.js';
import type { CheckOptions } from '../config/check-options.js';
import type { ConfigEntry } from '../config/define.js';
import { countedOf } from '../messages/counted.js';
import { messageIn } from '../messages/fields.js';
import { nameOf } from '../report/wording.js';
import { type AccessFlags, accessOf } from './access-flags.js';
import type { ConfigFlags } from './configuration.js';
import { interruption } from './interruption.js';
import { ProgressBar } from './progress.js';
import { say, spoken, t } from './terminal.js';
import { providersFor, type VisionFlags } from './vision-flags.js';

export interface DetailFlags {
  quiet?: boolean;
  verbose?: boolean;
}

export interface SiteFlags
  extends Omit<CheckOptions, 'rules' | 'skipRules' | keyof (AccessFlags & ConfigFlags)>,
    VisionFlags,
    AccessFlags,
    ConfigFlags,
    DetailFlags {
  rule?: string[];
  skipRule?: string[];
}

export const detailOf = ({ quiet, verbose }: DetailFlags): 'quiet' | 'verbose' | 'normal' =>
  quiet ? 'quiet' : verbose ? 'verbose' : 'normal';

export function targetsOf(given: string[], { targets = [] }: ConfigEntry): string[] {
  if (given.length + targets.length === 0)
    throw new OptionError('Name a target, such as localhost:3000 or dist, or set "targets" in the configuration.');
  return given.length > 0 ? given : [...targets];
}

/** Runs work on pages with a progress bar. `interrupted` is the exit status for a run that was stopped. */
export async function withProgress<Result>(
  flags: SiteFlags,
  work: (options: CheckOptions) => Promise<Result>,
  signal = interruption(),
): Promise<{ result?: Result; interrupted?: number }> {
  const { quiet, verbose, rule, skipRule, config, baseline, ...options } = flags;
  const bar = new ProgressBar(!quiet);
  const result = await work({
    ...options,
    ...accessOf(flags),
    providers: providersFor(flags),
    rules: rule,
    skipRules: skipRule,
    baseline: baseline || undefined,
    locale: t.locale,
    signal,
    onMessage: (message) => bar.interject(() => say(message)),
    onProgress({ done, total, page, states }) {
      if (verbose && page)
        bar.interject(() =>
          say(`${nameOf(page)}: ${spoken(messageIn(page, 'error') || countedOf(page.findings.length, 'finding'))}`),
        );
      bar.update(done, total, states);
    },
  })
    .finally(() => bar.finish())
    .catch((error) => {
      if (!signal.aborted) throw error;
      return undefined;
    });
  if (signal.aborted) say('Interrupted.');
  return { result, interrupted: signal.reason };
}
