import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

/** The process that keeps a journal. */
export interface Owner {
  host: string;
  pid: number;
  /** Tells it from a later process with the same id. Only Linux gives it. */
  startedAt?: string;
}

/** proc(5): the state is the third field and the start the twenty-second, after a name that may hold anything. */
function statusOf(pid: number): { state?: string; startedAt?: string } {
  try {
    const line = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
    return { state: fields[0], startedAt: fields[19] };
  } catch {
    return {};
  }
}

export const thisProcess = (): Owner => ({
  host: hostname(),
  pid: process.pid,
  startedAt: statusOf(process.pid).startedAt,
});

export function isRunning({ host, pid, startedAt }: Owner): boolean {
  // A container gets a new name each time that it starts.
  if (host !== hostname()) return false;
  if (startedAt !== undefined) {
    const status = statusOf(pid);
    return status.startedAt === startedAt && status.state !== 'Z';
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
