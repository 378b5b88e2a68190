import { once } from 'node:events';
import { createServer } from 'node:net';
import { OptionError } from '../audit/selection.js';
import { msg, sentences } from '../messages/message.js';

export function refuseWrongPort(port: number): void {
  if (port > 65_535) throw new OptionError(msg`The port must be from 0 to 65535, but is ${port}.`);
}

/** For a server that could not listen. */
export function portError(port: number, { code }: NodeJS.ErrnoException): OptionError {
  const cause = code === 'EADDRINUSE' ? msg`Port ${port} is in use.` : msg`Port ${port} can’t be used (${code}).`;
  return new OptionError(sentences(cause, 'Name another with --port.'));
}

/** For a command that has long work to do before it listens. */
export async function refuseTakenPort(port: number): Promise<void> {
  refuseWrongPort(port);
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw portError(port, error);
  });
  await once(server.close(), 'close');
}
