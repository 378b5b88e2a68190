import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../frameworks/harness/install.js';
import { environmentIn } from '../frameworks/harness/shell.js';
import { copyOfProject } from './packed-app.js';

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
}

export const runNode = (folder: string, args: string[], env: object = {}): Promise<Outcome> =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      args,
      { cwd: folder, env: { ...environmentIn(folder), ...env } },
      (error, stdout, stderr) => resolve({ status: error ? (error.code ?? String(error.signal)) : 0, stdout, stderr }),
    ),
  );

/** A copy of a folder of test/pages, with these packages from the registry. */
export async function installedProject(name: string, dependencies: Record<string, string>) {
  const project = copyOfProject(name);
  writeFileSync(join(project.folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  await install(project.folder);
  return project;
}
