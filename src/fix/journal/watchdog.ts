// A process of its own, which puts the user's files back if the run that started it is killed.
import { dirname } from 'node:path';
import { removeDraftsIn } from '../../source/write-file.js';
import { putBack, readJournal, restore, stateOf } from './journal-file.js';

const [journalPath = ''] = process.argv.slice(2);

function restoreFiles(): void {
  const entries = readJournal(journalPath)?.files;
  if (!entries) return;
  // Nobody hears this process, so a journal with a file that was saved meanwhile stays for the next run to tell of.
  if (entries.every((entry) => stateOf(entry) !== 'changed')) restore(journalPath, entries);
  else for (const entry of entries.filter((each) => stateOf(each) === 'tried')) putBack(entry);
  for (const { path } of entries) removeDraftsIn(dirname(path));
}

// Whatever ends a whole job sends its signal here too, while the run may still be writing.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
// The system closes this pipe when the run ends, however it ends.
process.stdin.on('close', restoreFiles).resume();
process.stdout.on('error', () => {}).write('ready');
