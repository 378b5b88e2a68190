import { OptionError } from '../audit/option-error.js';
import { serve } from '../mcp/server.js';
import { msg } from '../messages/message.js';
import { isFolder } from '../targets/roots.js';
import { accessOf } from './access-flags.js';
import { configurationOf } from './configuration.js';
import { interruption } from './interruption.js';
import type { SiteFlags } from './site-run.js';
import { EXIT, say } from './terminal.js';

export async function runMcp(flags: SiteFlags & { attach?: string }): Promise<number> {
  const { root = '.', rule, skipRule, config, baseline, ...options } = flags;
  if (!(await isFolder(root))) throw new OptionError(msg`The root must be a folder, but ${root} is not one.`);
  process.chdir(root);
  // Standard output carries the protocol, and a configuration or a plugin may log.
  globalThis.console = new console.Console(process.stderr);
  const { entries } = await configurationOf(flags);
  const signal = interruption();
  await serve({
    ...options,
    ...accessOf(flags),
    rules: rule,
    skipRules: skipRule,
    config: entries,
    signal,
    onMessage: say,
  });
  return signal.reason ?? EXIT.clean;
}
