import { once } from 'node:events';
import { inspect } from '../checker/inspect.js';
import { interruption } from './interruption.js';
import type { SiteFlags } from './site-run.js';
import { EXIT, say } from './terminal.js';

export async function runInspect(target: string, flags: SiteFlags): Promise<number> {
  const { preset, rule, skipRule, offline, colorScheme, browserPath } = flags;
  const signal = interruption();
  const interrupted = once(signal, 'abort');
  const selection = { preset, rules: rule, skipRules: skipRule };
  const inspection = await inspect(target, {
    selection,
    offline,
    colorScheme,
    browserPath,
    hasWindow: true,
    signal,
    say,
  });
  say('The page is open with the overlay. Close the window, or press Ctrl-C, to stop.');
  await Promise.race([inspection.ended, interrupted]);
  await inspection.close();
  return EXIT.clean;
}
