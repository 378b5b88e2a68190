import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin as Bundling } from 'esbuild';
import type { RulePlugin } from '../audit/plugins.js';
import { OptionError } from '../audit/selection.js';
import { msg } from '../messages/message.js';

// Rules run in the page, so the module that defines a plugin is bundled and run there too. What it has for Node.js stays behind.

const scripts = new WeakMap<RulePlugin, Promise<string>>();

/** Has any property, and can be called or constructed. */
const INERT = `const inert = new Proxy(function () {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => '' : inert), apply: () => inert, construct: () => inert, getPrototypeOf: () => inert });
module.exports = inert;`;

const standIns: Bundling = {
  name: 'stand-ins',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ path, kind }) => {
      if (kind === 'dynamic-import') return { external: true };
      return isBuiltin(path) || /^curbcut(-core)?(\/|$)/.test(path) ? { path, namespace: 'stand-in' } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: /^curbcut(-core)?$/.test(path) ? 'module.exports = curbcutAuthoring;' : INERT,
    }));
  },
};

/** `definePlugin` keeps its stack, whose second frame is in the module that called it. */
function moduleOf({ name, url, definedAt }: RulePlugin & { url?: string; definedAt?: string }): string {
  const frame = definedAt?.split('\n').filter((line) => /^\s+at /.test(line))[1] ?? '';
  // A path may have brackets too, as in `Program Files (x86)`, so only a closing one shows that the frame has a name.
  const place = url ?? (frame.endsWith(')') ? / \((.+):\d+:\d+\)$/ : /at (?:async )?(.+):\d+:\d+$/).exec(frame)?.[1];
  if (!place)
    throw new OptionError(
      msg`The module of the plugin "${name}" is not known. Make it with definePlugin(), or give it url: import.meta.url.`,
    );
  return place.startsWith('file:') ? fileURLToPath(place) : place;
}

async function bundle(plugin: RulePlugin): Promise<string> {
  const path = moduleOf(plugin);
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    logLevel: 'silent',
    plugins: [standIns],
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path).href) },
  }).catch((error) => {
    throw new OptionError(
      msg`The rules of the plugin "${plugin.name}" can’t be bundled for a page: ${error.errors?.[0]?.text ?? error.message}`,
    );
  });
  return `curbcutDriver.loadPlugin(${JSON.stringify(plugin.name)}, (curbcutAuthoring, process) => {\n${outputFiles[0]?.text}\n})`;
}

export function pluginScriptOf(plugin: RulePlugin): Promise<string> {
  if (!scripts.has(plugin)) scripts.set(plugin, bundle(plugin));
  return scripts.get(plugin) as Promise<string>;
}
