import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Message, msg } from '../../../messages/message.js';

/** In milliseconds. A command that watches or serves never ends. */
const TIME_LIMIT = 600_000;
/** In characters, from the end of what a failed command has printed. */
const OUTPUT_KEPT = 600;

/** Runs the user's command in a shell. Gives the reason if it fails. */
export async function runBuildCommand(
  command: string,
  folder: string,
  stop: AbortSignal,
): Promise<Message | undefined> {
  stop.throwIfAborted();
  const PATH = [join(folder, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const hasGroups = process.platform !== 'win32';
  const child = spawn(command, {
    cwd: folder,
    env: { ...process.env, PATH, PWD: folder },
    shell: true,
    // In a group of its own, all that it starts can be ended with it.
    detached: hasGroups,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output = (output + text).slice(-OUTPUT_KEPT);
    });
  }
  function end(): void {
    try {
      if (child.pid !== undefined) process.kill(hasGroups ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
  let isLate = false;
  const timer = setTimeout(() => {
    isLate = true;
    end();
  }, TIME_LIMIT);
  stop.addEventListener('abort', end);
  process.on('exit', end);
  const status = await new Promise<number | null>((resolve) => {
    child.once('close', resolve).once('error', () => resolve(null));
  });
  clearTimeout(timer);
  stop.removeEventListener('abort', end);
  process.off('exit', end);

  stop.throwIfAborted();
  if (isLate) return 'The build did not end within ten minutes.';
  if (status === 0) return undefined;
  const printed = stripVTControlCharacters(output).replace(/\s+/g, ' ').trim();
  return printed ? msg`The build failed: ${printed}` : 'The build failed, and printed nothing.';
}
