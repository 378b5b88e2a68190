import type { SourceFile } from './source-file.js';

/** Why a fix can't be made, as a sentence without its full stop. With none, the fix just does not apply. */
export class Refusal extends Error {}

export function requireWritable({ facts }: SourceFile): void {
  if (facts.obstacle) throw new Refusal(`${facts.name} ${facts.obstacle}`);
}
