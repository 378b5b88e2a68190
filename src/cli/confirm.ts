import { createInterface } from 'node:readline';

/** Whether there is a person to ask. The question goes to standard error, so it is seen if the output is piped. */
export const canAsk = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

/** Enter means yes. The end of the input means no, and so does Ctrl-C. */
export function confirm(question: string): Promise<boolean> {
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    reader.once('close', () => resolve(false));
    reader.question(`${question} [Y/n] `, (answer) => {
      // A Japanese keyboard may give a full-width letter.
      resolve(/^(y|yes|はい|)$/i.test(answer.normalize('NFKC').trim()));
      reader.close();
    });
  });
}
