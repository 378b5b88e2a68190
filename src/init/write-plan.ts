import { accessSync, constants, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../browser/page-error.js';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { nameOfPath } from '../source/paths.js';
import { replaceFile } from '../source/write-file.js';
import { withScripts } from './add-scripts.js';
import type { Plan } from './plan.js';

function writing(path: string, write: () => void): string {
  const name = nameOfPath(path);
  try {
    write();
  } catch (error) {
    throw new WordedError(msg`Curbcut could not write ${name}: ${causeOf(error)}`);
  }
  return name;
}

/** Gives the name of each file once it is written. A run that fails halfway is finished by the next. */
export function* writePlan({ project, files, scripts }: Plan): Generator<string> {
  const added = scripts.planned.filter(({ status }) => status === 'new');
  if (project.manifest && added.length > 0) {
    const { bytes } = project.manifest;
    const path = join(project.folder.path, 'package.json');
    // It may have been edited while the question was waiting for its answer.
    if (!readFileSync(path).equals(bytes))
      throw new WordedError('Nothing was written, as package.json has changed meanwhile. Run this again.');
    yield writing(path, () => {
      accessSync(path, constants.W_OK);
      replaceFile(path, withScripts(bytes, new Map(added.map(({ name, command }) => [name, command]))));
    });
  }
  for (const { path, content } of files) {
    if (content === undefined) continue;
    yield writing(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      // This fails for a file that has appeared since the plan was made.
      writeFileSync(path, content, { flag: 'wx' });
    });
  }
}
