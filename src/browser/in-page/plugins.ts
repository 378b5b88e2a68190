import type { RulePlugin } from '../../audit/plugins.js';
import * as forRules from '../../authoring.js';
import { WordedError } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';

const defined = new Map<string, RulePlugin>();

/** What a plugin's module gets for `curbcut`. */
const authoring = {
  ...forRules,
  defineConfig: <Config>(config: Config): Config => config,
  definePlugin(plugin: RulePlugin): RulePlugin {
    defined.set(plugin.name, plugin);
    return plugin;
  },
};

/** What a module does after it has defined its plugin may need Node.js, and may fail. */
export function loadPlugin(name: string, run: (curbcut: object, process: object) => void): void {
  let cause = 'its module does not call definePlugin() as it loads';
  try {
    if (!defined.has(name)) run(authoring, { env: {}, argv: [], versions: {}, cwd: () => '' });
  } catch (error) {
    cause = String(error);
  }
  if (!defined.has(name))
    throw new WordedError(msg`The plugin "${name}" can’t run in a page: ${cause}. Give it a module of its own.`);
}

/** A plugin loses its functions on its way here. */
export const revived = (plugins: readonly RulePlugin[] = []): RulePlugin[] =>
  plugins.flatMap(({ name }) => defined.get(name) ?? []);
