import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';

// Each command loads its code when it runs, so that help and wrong calls are answered at once.

const PRESETS = ['recommended', 'wcag-a', 'wcag-aa', 'wcag-aaa', 'all'];

function parseViewport(value: string): { width: number; height: number } {
  const [, width, height] = /^(\d+)\s*[x×,]\s*(\d+)$/i.exec(value) ?? [];
  if (!width) throw new InvalidArgumentError('Give a width and a height, such as 375x667.');
  return { width: Number(width), height: Number(height) };
}

function parseDuration(value: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(value) ?? [];
  if (!amount) throw new InvalidArgumentError('Give milliseconds, such as 60000, or seconds, such as 60s.');
  return Math.round(Number(amount) * (unit === 's' ? 1000 : 1));
}

function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

function collectIds(value: string, earlier: string[] = []): string[] {
  return earlier.concat(value.split(',').map((id) => id.trim()));
}

function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give this option once.');
  return value;
}

const choice = (flags: string, description: string, choices: string[], initial = choices[0]): Option =>
  new Option(flags, description).choices(choices).default(initial);

const withRules = (command: Command): Command =>
  command
    .addOption(choice('--preset <name>', 'the rules to run', PRESETS))
    .option('--rule <id>', 'run only this rule; repeat it or use commas for more', collectIds)
    .option('--skip-rule <id>', 'leave this rule out; repeat it or use commas for more', collectIds);

const withWindow = (command: Command): Command =>
  command
    .option('--viewport <size>', 'the window in CSS pixels (default: 1280x720)', parseViewport)
    .addOption(choice('--color-scheme <name>', 'the scheme that the user prefers', ['light', 'dark']))
    .option(
      '--timeout <time>',
      'the limit for each page, in milliseconds or as 60s (default: 30s, and 60s for fix)',
      parseDuration,
    );

/** The options of a command that probes pages and writes a report. */
const withReport = (command: Command): Command =>
  withWindow(command)
    .addOption(choice('--probes <level>', 'how far to operate the page', ['none', 'safe', 'all'], 'safe'))
    .addOption(choice('-f, --format <name>', 'the form of the report', ['pretty', 'json']))
    .option('-o, --output <file>', 'write the report to a file, not to standard output')
    .option('--verbose', 'list every place of every finding')
    .option('--answers <file>', 'a person’s answers to questions, which count as verdicts');

const withAnswerUpdates = (command: Command): Command =>
  command.option('--update-answers', 'add the open questions to the answers file');

/** `finish` gets the exit status of the command that ran. */
export function createProgram(finish: (status: number) => void): Command {
  const { version } = createRequire(import.meta.url)('curbcut/package.json');
  const program = new Command('curbcut')
    .description('Finds the barriers that keep disabled people from using a web page.')
    .version(version)
    .exitOverride();

  /** A command that opens pages in a browser. */
  const pageCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option('--offline', 'let the browser reach loopback addresses and local files only')
      .option('--browser-path <file>', 'the Chrome, Edge or Chromium program to use');

  /** A command that takes any number of pages. */
  const siteCommand = (name: string, description: string): Command =>
    withRules(withReport(pageCommand(name, description)))
      .argument('<target...>', 'URLs, files, folders, globs, or - for standard input')
      .option('--root <folder>', 'the folder that a served site’s URLs stand for, and outside which nothing is changed')
      .addOption(
        new Option(
          '--describe-images <service>',
          'send nameless images to a service; its key is in CURBCUT_VISION_KEY',
        ).choices(['openai', 'google']),
      )
      .option('--vision-url <url>', 'the service’s base URL, such as http://localhost:11434/v1')
      .option('--vision-model <name>', 'the model of an OpenAI-compatible service')
      .addOption(new Option('-q, --quiet', 'show errors only, and no progress').conflicts('verbose'))
      .option(
        '--concurrency <count>',
        'the pages to check at once (default: one more than the cores, up to 8)',
        parseCount,
      );

  withAnswerUpdates(siteCommand('check', 'check pages in a browser'))
    .option('--verify', 'load the pages again with the fixes in place, and show only those that work')
    .addHelpText(
      'after',
      '\nExit status: 0 no errors found, 1 errors found, 2 a wrong call or a page that could not be checked.',
    )
    .action(async (targets, flags) => finish(await (await import('./check.js')).runCheck(targets, flags)));

  siteCommand('fix', 'write the safe fixes that prove to work')
    .option('--suggestions', 'also make the fixes that a person should review')
    .option('--dry-run', 'write no file, and print a patch for git apply')
    .addHelpText(
      'after',
      '\nExit status: 0 no errors are left, 1 errors are left, 2 a wrong call, or a page or a file that failed.',
    )
    .action(async (targets, flags) => finish(await (await import('./fix.js')).runFix(targets, flags)));

  withAnswerUpdates(withReport(pageCommand('conformance', 'answer for a level, a criterion or a technique of WCAG')))
    .argument('<target>', 'a URL, a file, an HTML string, or - for standard input')
    .option('--level <level>', 'A, AA or AAA (default: AA)', once)
    .option('--criterion <number>', 'one success criterion, such as 1.1.1', once)
    .option('--technique <id>', 'one technique, such as H37', once)
    .option('--wcag <version>', '2.0, 2.1 or 2.2 (default: 2.2)', once)
    .addHelpText(
      'after',
      '\nExit status: 0 nothing fails, 1 something fails, 2 a wrong call or a page that could not be checked.',
    )
    .action(async (target, flags) => finish(await (await import('./conformance.js')).runConformance(target, flags)));

  withWindow(pageCommand('snapshot', 'print the accessibility tree, or compare it with a template'))
    .argument('<target>', 'a URL, a file, or - for standard input')
    .addOption(choice('-f, --format <name>', 'the form of the tree', ['yaml', 'json']))
    .addOption(new Option('-o, --output <file>', 'write the tree to a file, not to standard output').conflicts('match'))
    .option('--selector <selector>', 'the one element whose tree is wanted', once)
    .option('--whole', 'in JSON, also give what a screen reader passes over')
    .option('--match <file>', 'compare the tree with the template in an .aria.yml file', once)
    .addOption(
      new Option('--children <mode>', 'how strict the template’s lists are').choices([
        'contain',
        'equal',
        'deep-equal',
      ]),
    )
    .option('-u, --update-snapshots', 'renew the template if it does not match')
    .addHelpText(
      'after',
      '\nExit status: 0 done, 1 the tree does not match, 2 a wrong call or a page that could not be loaded.',
    )
    .action(async (target, flags) => finish(await (await import('./snapshot.js')).runSnapshot(target, flags)));

  withRules(pageCommand('inspect', 'open a page in a window, with its barriers marked'))
    .argument('<target>', 'a URL, a file, a folder, or - for standard input')
    .addOption(new Option('--color-scheme <name>', 'the scheme that the user prefers').choices(['light', 'dark']))
    .action(async (target, flags) => finish(await (await import('./inspect.js')).runInspect(target, flags)));

  program
    .command('playground')
    .description('serve the live editor')
    .option('--port <number>', 'the port to serve on (default: 4680, or any that is free)', parseCount)
    .addOption(new Option('-o, --output <folder>', 'write the site to a folder, to deploy it').conflicts('port'))
    .action(async (flags) => finish(await (await import('./playground.js')).runPlayground(flags)));

  program
    .command('rules')
    .description('list the rules')
    .addOption(choice('-f, --format <name>', 'the form of the list', ['pretty', 'json']))
    .addOption(choice('--preset <name>', 'list only the rules of a preset', PRESETS, 'all'))
    .action(async (flags) => finish(await (await import('./rules.js')).runRules(flags)));

  program
    .command('explain')
    .description('say what a rule checks and why, with examples')
    .argument('<rule>', 'a rule’s id, such as image-name, or a style sheet’s code, such as E0008')
    .action(async (id) => finish(await (await import('./explain.js')).runExplain(id)));

  return program;
}
