import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { installedBrowsers, programAt } from './installed.js';

function folderWithPrograms(paths) {
  const folder = folderWith(Object.fromEntries(paths.map((path) => [path, ''])));
  for (const path of paths) chmodSync(join(folder, path), 0o755);
  return { folder, programs: paths.map((path) => join(folder, path)) };
}

test('on Windows, a user’s own Chrome comes before the system’s Edge', () => {
  const { folder, programs } = folderWithPrograms([
    'Local/Google/Chrome/Application/chrome.exe',
    'Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
  ]);
  const env = { LOCALAPPDATA: join(folder, 'Local'), 'PROGRAMFILES(X86)': join(folder, 'Program Files (x86)') };
  expect(installedBrowsers('win32', env)).toEqual(programs);
});

test('on macOS, a user’s own application is found, and can be named by its folder', () => {
  const { folder, programs } = folderWithPrograms(['Applications/Google Chrome.app/Contents/MacOS/Google Chrome']);
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(installedBrowsers('darwin', {})).toContain(programs[0]);
  expect(programAt(join(folder, 'Applications/Google Chrome.app/'))).toBe(programs[0]);
  expect(programAt(programs[0])).toBe(programs[0]);
});
