import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createBrotliDecompress } from 'node:zlib';
import { published, WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';

export interface Program {
  executablePath: string;
  env?: Record<string, string | undefined>;
}

// The last build of this package that supports Node.js 20. It brings the libraries and fonts that a bare Linux lacks.
const VERSION = '147.0.0';
const PACKAGE = `@sparticuz/chromium@${VERSION}`;
const SHA512 = '4ZKeAQQa8up2mt675qSitztLdbQrlf8BKdC5naeap+5Mv1OV1OlJdPoU+EJC/p5sQUJUQmN4r+q5+EhaaOUHpQ==';

/** On these computers the pinned browser is that package's, which has no user interface. */
export const hasWindowlessPin: boolean = process.platform === 'linux' && process.arch === 'x64';

const run = promisify(execFile);

const FONT_CONFIGURATION = `<?xml version="1.0"?>
<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'curbcut');
}

/** npm knows the user's registry, proxy and credentials, so it does the download. */
async function fetchPackage(folder: string, signal?: AbortSignal): Promise<string> {
  const PATH = [process.env.PATH, dirname(process.execPath)].join(delimiter);
  const options = ['--pack-destination', folder, '--ignore-scripts', '--no-workspaces', '--loglevel', 'error'];
  await run('npm', ['pack', PACKAGE, ...options], { env: { ...process.env, PATH }, signal });
  const archive = join(folder, (await readdir(folder))[0] ?? '');
  const digest = createHash('sha512').update(await readFile(archive));
  if (digest.digest('base64') !== SHA512) throw new WordedError(msg`${PACKAGE} does not have the expected checksum`);
  return archive;
}

async function installLinuxBuild(home: string, signal?: AbortSignal): Promise<void> {
  const { extract } = await import('tar');
  await mkdir(dirname(home), { recursive: true });
  const work = await mkdtemp(`${home}-download-`);
  try {
    await extract({ file: await fetchPackage(work, signal), cwd: work });
    const built = join(work, 'built');
    await mkdir(built);
    const unpack = (name: string, sink: NodeJS.WritableStream): Promise<void> =>
      pipeline(createReadStream(join(work, 'package/bin', name)), createBrotliDecompress(), sink, { signal });
    await unpack('chromium.br', createWriteStream(join(built, 'chromium'), { mode: 0o755 }));
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      const file = join(work, `${name}.tar`);
      await unpack(`${name}.tar.br`, createWriteStream(file));
      await extract({ file, cwd: built, preserveOwner: false });
    }
    await writeFile(join(built, 'fonts.conf'), FONT_CONFIGURATION);
    // The rename makes it appear whole or not at all. Another run may have got there first.
    await rename(built, home).catch((error) => {
      if (!existsSync(join(home, 'chromium'))) throw error;
    });
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

/** The browser for a computer that has none. It is downloaded on first use. */
export async function pinnedBrowser(say: (message: string) => void, signal?: AbortSignal): Promise<Program> {
  const announce = (name: string, folder: string): void =>
    say(published(msg`No Chrome, Edge or Chromium was found. Downloading ${name} to ${folder}. This happens once.`));

  if (hasWindowlessPin) {
    const home = join(cacheFolder(), `chromium-${VERSION}`);
    const executablePath = join(home, 'chromium');
    if (!existsSync(executablePath)) {
      announce(`Chromium ${VERSION}`, home);
      await installLinuxBuild(home, signal);
    }
    const LD_LIBRARY_PATH = [join(home, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
    return { executablePath, env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE: join(home, 'fonts.conf') } };
  }

  const { chromium } = await import('playwright-core');
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) {
    announce('Playwright’s Chromium', dirname(executablePath));
    const installer = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
    await run(process.execPath, [installer, 'install', '--no-shell', 'chromium'], { signal });
  }
  return { executablePath };
}
