import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startCommand } from '../harness/command.js';

export const answersIn = (cwd, file = 'curbcut-answers.json') => JSON.parse(readFileSync(join(cwd, file), 'utf8'));

/** Starts `curbcut review`, which lasts as long as the test, and waits for its address. */
export async function startReview(args, cwd) {
  const { child, output, finished } = startCommand(['review', ...args, '--offline'], { cwd });
  const stop = () => {
    child.kill('SIGINT');
    return finished;
  };
  onTestFinished(stop);
  const address = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => /http\S+\n/.test(output.stdout) && resolve(/http\S+/.exec(output.stdout)[0]));
    finished.then(({ stderr }) => reject(new Error(stderr)));
  });
  const read = async (path = '') => (await fetch(address + path)).text();
  const revisionOf = async (number) => /name="revision" value="(\w+)"/.exec(await read(number))?.[1];

  /** Sends the form of a question, as its page does. */
  async function answer(number, choice, { pages = [], ...fields } = {}) {
    const body = new URLSearchParams({ choice, by: 'Tester', revision: await revisionOf(number), ...fields });
    for (const page of pages) body.append('page', page);
    const response = await fetch(address + number, { method: 'POST', body });
    return { status: response.status, ...(await response.json()) };
  }

  /** The numbers of the questions that have these words. */
  async function numbersOf(words) {
    const rows = [...(await read()).matchAll(/<li><a href="(\d+)">(.*?)<\/a>/g)];
    return rows.filter(([, , text]) => text.includes(words)).map(([, number]) => Number(number));
  }
  return { address, stop, read, revisionOf, answer, numbersOf };
}
