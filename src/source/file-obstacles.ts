import type { FileObstacle, NoFix } from '../audit/no-fix.js';
import { coded } from '../messages/coded.js';
import { type Message, msg } from '../messages/message.js';
import type { SourceFile } from './source-file.js';

const DESCRIPTIONS: Record<FileObstacle, (name: string) => Message> = {
  'other-site': (name) => msg`${name} belongs to another site`,
  'no-matching-file': (name) => msg`${name} is not the same as any file in the root`,
  'outside-root': (name) => coded('outside-root', msg`${name} lies outside the root, which the option "root" sets`),
  'outside-working-folder': (name) => msg`${name} lies outside the working folder`,
  dependency: (name) => msg`${name} is in node_modules`,
  generated: (name) => msg`${name} is minified or generated`,
  template: (name) => msg`${name} is a template, so its pages must be built and checked`,
  'read-only': (name) => msg`${name} is read-only`,
  changed: (name) => msg`${name} changed while it was being checked`,
};

/** Why the file with that name is not edited, as a sentence without its full stop. */
export const obstacleIn = (name: string, code: FileObstacle): NoFix => ({ code, message: DESCRIPTIONS[code](name) });

export const obstacleOfFile = ({ facts: { name, obstacle } }: SourceFile): NoFix | undefined =>
  obstacle && obstacleIn(name, obstacle);

/** For a file that has reached the browser as it is written. With front matter, it should have been built first. */
export function noteUnrendered({ text, facts }: SourceFile): void {
  if (/^---\r?\n/.test(text)) facts.obstacle ??= 'template';
}
