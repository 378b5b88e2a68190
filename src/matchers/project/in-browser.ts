import { OptionError } from '../../audit/selection.js';
import type { Config } from '../../config/define.js';
import type { ConfigReading } from './config-reader.js';
import { flatEntriesOf } from './configured.js';
import type { PlainConfig, Project } from './project.js';
import type { ProjectFacts } from './vitest-plugin.js';

/** What `commands` and `server` stand for. Their module has another name in Vitest 3, and can't be loaded in Node.js. */
interface BrowserRunner {
  config: { root: string };
  commands: { triggerCommand(name: string, values: unknown[]): Promise<unknown> };
}

const JSON_CONFIG = 'curbcut.config.json';
const ADD_PLUGIN = 'Add the plugin from curbcut/vitest/plugin to Vitest’s configuration.';

function parsed(text: string, path: string): unknown {
  try {
    return text.trim() === '' ? undefined : JSON.parse(text.trim());
  } catch (error) {
    throw new OptionError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

/** Without the plugin, only JSON can be read. To import a script could make Vite load the tests anew. */
async function factsWithoutPlugin({ commands }: BrowserRunner): Promise<ProjectFacts> {
  const text = await commands.triggerCommand('readFile', [JSON_CONFIG]).catch(() => undefined);
  let config: ConfigReading | undefined;
  try {
    const entries = text ? flatEntriesOf(parsed(text as string, JSON_CONFIG) as Config) : undefined;
    config = entries && { entries, plugins: entries.flatMap(({ plugins = [] }) => plugins.map(String)) };
  } catch (error) {
    config = { error: (error as Error).message };
  }
  return { config, updatesBaseline: false };
}

/** The project of a test in Vitest's browser mode. */
export async function projectInBrowser(): Promise<Project | undefined> {
  const runner = (globalThis as { __vitest_browser_runner__?: BrowserRunner }).__vitest_browser_runner__;
  if (!runner?.commands) return undefined;
  // A test may put a mock in its place later.
  const { XMLHttpRequest } = globalThis;
  const fromPlugin = await runner.commands.triggerCommand('curbcutProject', []).catch(() => undefined);
  const { config, updatesBaseline } = (fromPlugin as ProjectFacts | undefined) ?? (await factsWithoutPlugin(runner));

  function resolve(path: string): string {
    const whole = /^([/\\]|[a-z]:)/i.test(path) ? path : `${runner?.config.root}/${path}`;
    const steps: string[] = [];
    for (const step of whole.split(/[/\\]/)) {
      if (step === '..') steps.pop();
      else if (step !== '.') steps.push(step);
    }
    return steps.join('/');
  }

  return {
    updatesBaseline: () => updatesBaseline,
    resolve,

    readConfig(path): PlainConfig | undefined {
      if (path !== undefined)
        throw new OptionError('A test in a browser can’t load a configuration by its path. Import it, and give that.');
      if (config && 'error' in config) throw new OptionError(config.error);
      return config;
    },

    // Vite serves the project's files, and only this kind of request is synchronous.
    readJson(path) {
      const request = new XMLHttpRequest();
      request.open('GET', `/@fs/${encodeURI(resolve(path).replace(/^\//, ''))}`, false);
      request.setRequestHeader('Accept', 'application/json');
      request.send();
      if (request.status === 404) return undefined;
      if (request.status !== 200) throw new OptionError(`${path} can’t be read: Vite answers ${request.status}.`);
      return parsed(request.responseText, path);
    },

    addToBaseline(path, name, entries) {
      if (!fromPlugin) throw new OptionError(`A test in a browser can’t write a baseline by itself. ${ADD_PLUGIN}`);
      // If it is rejected, Vitest fails the run.
      void runner.commands.triggerCommand('curbcutAddToBaseline', [resolve(path), name, entries]);
    },
  };
}
