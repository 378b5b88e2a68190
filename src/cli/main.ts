#!/usr/bin/env node
import { CommanderError } from 'commander';
import { messageOfError } from '../messages/fields.js';
import { localeFlag, systemLocale } from './locale.js';
import { createProgram } from './program.js';
import { EXIT, say, speak, spoken, t } from './terminal.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  say(t('error: {0}', t('the report could not be written: {0}', error.message)));
  process.exit(EXIT.trouble);
});

let status: number = EXIT.clean;
try {
  await speak(localeFlag() ?? systemLocale());
  await createProgram((result) => {
    status = result;
  }).parseAsync();
} catch (error) {
  const isExplained = error instanceof CommanderError;
  if (!isExplained) say(t('error: {0}', spoken(messageOfError(error))));
  status = isExplained && error.exitCode === 0 ? EXIT.clean : EXIT.trouble;
}
process.exitCode = status;
// Standard input may still be open after an interruption.
if (status > EXIT.trouble) process.exit();
