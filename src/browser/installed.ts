import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, extname, join } from 'node:path';

const commands = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge-stable',
  'microsoft-edge',
];

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** On macOS a browser is known by its folder, such as `Google Chrome.app`, which holds the program. */
export function programAt(path: string): string {
  const isApplication = extname(path) === '.app' && !isExecutable(path);
  return isApplication ? join(path, 'Contents/MacOS', basename(path, '.app')) : path;
}

function usualPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome',
      'Microsoft/Edge/Application/msedge',
      'Chromium/Application/chrome',
    ];
    const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return programs.flatMap((program) => folders.flatMap((folder) => (folder ? join(folder, `${program}.exe`) : [])));
  }
  const folders = env.PATH?.split(delimiter).filter(Boolean) ?? [];
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  if (platform !== 'darwin') return [...onPath, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
  const applications = ['Google Chrome', 'Microsoft Edge', 'Chromium'].flatMap((name) =>
    ['/', homedir()].map((root) => programAt(join(root, 'Applications', `${name}.app`))),
  );
  return [...applications, ...onPath];
}

/** The Chrome, Edge and Chromium programs on this computer, best first. */
export function installedBrowsers(platform = process.platform, env = process.env): string[] {
  const found = usualPlaces(platform, env).filter(isExecutable);
  // Links to one program count once, but are kept as links: a snap goes by the name that it is called by.
  const real = found.map((path) => realpathSync(path));
  return found.filter((_, index) => real.indexOf(real[index] as string) === index);
}
