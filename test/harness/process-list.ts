import { execFileSync } from 'node:child_process';

/** The processes that are running. Not for Windows. */
export const runningProcesses = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,rss=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter((fields) => !fields[4].startsWith('Z'))
    .map((fields) => {
      const [id, parent, group, kilobytes] = fields.map(Number);
      return { id, parent, group, kilobytes };
    });

export const childrenOf = (id) => runningProcesses().filter(({ parent }) => parent === id);

export function killChildrenOf(id) {
  for (const child of childrenOf(id)) process.kill(child.id, 'SIGKILL');
}
