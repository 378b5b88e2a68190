// A program that loads the configuration at its argument, and writes a ConfigReading to its descriptor 3.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { serialize } from 'node:v8';
import { loadConfigFile } from '../../config/config-file.js';
import type { ConfigEntry } from '../../config/define.js';
import type { PlainConfig } from './project.js';

export type ConfigReading = PlainConfig | { error: string };

function plainPartOf({ urls, preset, rules, ignores, failOn, baseline, answers }: ConfigEntry): ConfigEntry {
  const data = { preset, rules, ignores, failOn, answers: typeof answers === 'string' ? resolve(answers) : answers };
  // A rule's options may hold anything, and only the patterns of `urls` need more than JSON.
  return { ...JSON.parse(JSON.stringify(data)), urls, baseline: baseline && resolve(baseline) };
}

async function read(path: string): Promise<ConfigReading> {
  try {
    const entries = await loadConfigFile(path);
    const plugins = entries.flatMap((entry) => entry.plugins ?? []).filter(({ rules }) => rules?.length);
    return { entries: entries.map(plainPartOf), plugins: plugins.map(({ name }) => name) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

writeFileSync(3, serialize(await read(process.argv[2] as string)));
// The configuration may have left a timer or a server running.
process.exit(0);
