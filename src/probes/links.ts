import type { ProbedDocument } from './probed-document.js';

/** The top document reads for its frames too, as the rules compare links across them. */
export async function probeLinks({ call, document, timeToWait, unreached }: ProbedDocument): Promise<void> {
  if (!document.frame && !(await call('readLinkedPages', timeToWait)))
    unreached.push('the pages that this one links to');
}
