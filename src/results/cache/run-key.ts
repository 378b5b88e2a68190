import { scrypt } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { pluginScriptOf } from '../../browser/plugin-scripts.js';
import type { Checker } from '../../checker/checker.js';
import type { Settings } from '../../config/check-options.js';
import { entriesOf } from '../../config/config.js';
import type { Config } from '../../config/define.js';
import { TextReader } from '../../providers/text-reader.js';
import { words } from '../../standards/words.js';
import { digestOf, digestOfBytes } from './digest.js';

/**
 * These choose the pages, or act on the findings after the cache, in every run. An option that is not listed is part of
 * the key, so a new one is safe.
 */
const NO_PART_OF_KEY = new Set([
  ...words('targets maxPages include exclude robots sitemapOrigin shard concurrency sparePages'),
  ...words('answers updateAnswers baseline updateBaseline locale'),
  ...words('reports format output outputs failOn maxWarnings requireComplete'),
  ...words('cache cacheLocation watch watching signal keepPartial onProgress onMessage tabs browser fetch pageOptions'),
]);

const FONT_FOLDERS = [
  '/usr/share/fonts',
  '/usr/local/share/fonts',
  '/Library/Fonts',
  '/System/Library/Fonts',
  ...['.fonts', '.local/share/fonts', 'Library/Fonts', 'AppData/Local/Microsoft/Windows/Fonts'].map((folder) =>
    join(homedir(), folder),
  ),
  ...(process.env.WINDIR ? [join(process.env.WINDIR, 'Fonts')] : []),
];

/** Gives what JSON would drop or flatten a form of its own. */
function asPlainData(_: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof RegExp || typeof value === 'function' || typeof value === 'bigint') return String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

function partsOfKeyIn(options: object): [string, unknown][] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !NO_PART_OF_KEY.has(name))
    .sort(([one], [other]) => (one < other ? -1 : 1));
}

const contentOf = (path: unknown): Promise<string> | undefined =>
  typeof path === 'string' ? readFile(path, 'utf8').catch(() => '') : undefined;

async function digestOfOptions({ config = [], ...settings }: Settings): Promise<string> {
  const { plugins = [], storageState, pictures, baseline } = settings;
  const entries = entriesOf(config as Config).map(partsOfKeyIn);
  const parts = [
    partsOfKeyIn(settings),
    entries.filter((entry) => entry.length > 0),
    await Promise.all(plugins.filter(({ rules }) => rules?.length).map(pluginScriptOf)),
    await contentOf(storageState),
    // A finding that the baseline holds gets no picture.
    pictures && (await contentOf(baseline)),
  ];
  // The options may hold a password, which could be guessed from a quick digest.
  const key = await promisify(scrypt)(JSON.stringify(parts, asPlainData), 'curbcut cache', 16);
  return (key as Buffer).toString('hex');
}

/** Two builds may have one version, as when Curbcut is installed from Git. */
async function digestOfCurbcut(): Promise<string> {
  const manifest = createRequire(import.meta.url).resolve('curbcut/package.json');
  const dist = join(dirname(manifest), 'dist');
  const inPage = (await readdir(join(dist, 'in-page'))).sort().map((name) => join(dist, 'in-page', name));
  const files = [manifest, join(dist, 'node.js'), ...inPage];
  const contents = await Promise.all(files.map((file) => readFile(file).then(digestOfBytes)));
  // The name of each chunk holds a hash of its code.
  return digestOf(contents, (await readdir(join(dist, 'chunks'))).sort());
}

/** What a page's layout and text take from the computer. */
async function digestOfSystem(): Promise<string> {
  const listings = FONT_FOLDERS.map((folder) => readdir(folder, { recursive: true }).catch((): string[] => []));
  const fonts = (await Promise.all(listings)).flat().filter((name) => /\.(ttf|otf|ttc|pfb|woff2?)$/i.test(name));
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const readsImageText = new TextReader().provider !== undefined;
  return digestOf(process.platform, fonts.sort(), locale, timeZone, readsImageText);
}

/** One digest for all that the pages of a run have in common. Reports name files from the working folder. */
export async function keyOfRun(checker: Checker, roots: readonly string[]): Promise<string> {
  const parts = [checker.browserVersion(), digestOfOptions(checker.settings), digestOfCurbcut(), digestOfSystem()];
  return digestOf(await Promise.all(parts), process.cwd(), roots);
}
