import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { commanderError } from './commander-errors.js';
import { once, parseCount } from './flag-values.js';
import * as flags from './flags.js';
import { helpLayout, translateHelp } from './help.js';
import { t } from './terminal.js';

// Each command loads its code when it runs, so that help and wrong calls are answered at once.

const { choice, PRESETS } = flags;
const TARGETS = 'URLs, files, folders, globs, sitemaps, Storybooks, or - for standard input';

/** `finish` gets the exit status of the command that ran. */
export function createProgram(finish: (status: number) => void): Command {
  const { version } = createRequire(import.meta.url)('curbcut/package.json');
  const program = new Command('curbcut')
    .description('Finds the barriers that keep disabled people from using a web page.')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', t('show this help'))
    .option('--locale <tag>', 'the language of messages and reports, en or ja (default: the system’s)')
    .configureHelp(helpLayout)
    .configureOutput({
      outputError: (text, write) => write(text.replace(/.+/g, (line) => t.text(commanderError(line)))),
    })
    .helpCommand('help [command]', t('show the help for a command'))
    .exitOverride();

  const command = (name: string, description: string, ...groups: flags.Flags[]): Command =>
    groups.reduce((each, add) => add(each), program.command(name).description(description)).optionsGroup('Options:');
  const exitStatus = (meanings: string): ['after', string] => ['after', `\n${t(meanings)}`];

  command('init', 'add a configuration, scripts and a CI workflow to this project')
    .argument('[target]', 'the address or the folder to check (default: what the project tells)')
    .addOption(
      choice('--ci <service>', 'the CI service to write a job for (default: the project’s)', [
        'github',
        'gitlab',
        'none',
      ]),
    )
    .option('--dry-run', 'show what would be added, and write nothing')
    .option('-y, --yes', 'write without asking')
    .action(async (target, given) => finish(await (await import('./init.js')).runInit(target, given)));

  command(
    'check',
    'check pages',
    flags.config,
    flags.rules,
    flags.probes,
    flags.answerUpdates,
    flags.reports,
    flags.gate,
    flags.site,
    flags.loading,
  )
    .argument('[target...]', TARGETS)
    .option('--verify', 'load the pages again with the fixes in place, and show only those that work')
    .option('--build <command>', 'for --verify, the command that makes the checked folder from its sources')
    .option('--driver <name>', 'browser (default), or jsdom for static HTML with no browser')
    .option('--pictures', 'take a screenshot of each cause (default: for the html format)')
    .option('--no-pictures', 'take no screenshots')
    .option('--cache', 'skip the pages that have not changed since an earlier run')
    .option('--no-cache', 'do not use the configuration’s cache')
    .option('--cache-location <folder>', 'where the cache is kept (default: .curbcut-cache)')
    .option('--watch', 'check again what each saved file affects, and print what has changed')
    .addHelpText(
      ...exitStatus(
        'Exit status: 0 no errors found, 1 errors found, 2 a wrong call or a page that could not be checked.',
      ),
    )
    .action(async (targets, given) => {
      if (given.watch) finish(await (await import('./watching/supervisor.js')).runWatch(targets, given));
      else finish(await (await import('./check.js')).runCheck(targets, given));
    });

  command(
    'fix',
    'write the safe fixes that prove to work',
    flags.config,
    flags.rules,
    flags.probes,
    flags.oneReport,
    flags.detail,
    flags.site,
    flags.loading,
  )
    .argument('[target...]', TARGETS)
    .option('--suggestions', 'also make the fixes that a person should review')
    .option('--build <command>', 'the command that makes the checked folder from its sources')
    .option('--dry-run', 'write no file, and print a patch for git apply')
    .addHelpText(
      ...exitStatus(
        'Exit status: 0 no errors are left, 1 errors are left, 2 a wrong call, or a page or a file that failed.',
      ),
    )
    .action(async (targets, given) => finish(await (await import('./fix.js')).runFix(targets, given)));

  command(
    'merge',
    'join JSON reports, such as those of shards, and write them in any format',
    flags.config,
    flags.reports,
    flags.gate,
  )
    .argument('<report...>', 'files from "curbcut check --format json"')
    .action(async (files, given) => finish(await (await import('./merge.js')).runMerge(files, given)));

  command(
    'conformance',
    'report on a product or a page by WCAG, EN 301 549 or Section 508',
    flags.config,
    flags.probes,
    flags.answerUpdates,
    flags.standard,
    (each) => each.option('--technique <id>', 'one technique, such as H37', once),
    flags.productReport,
    flags.verbose,
    flags.pages,
    flags.loading,
  )
    .argument('[target...]', 'targets as for check, its JSON reports, or an HTML string')
    .addHelpText(
      ...exitStatus(
        'Exit status: 0 nothing fails, 1 something fails, 2 a wrong call or a page that could not be checked.',
      ),
    )
    .action(async (targets, given) => finish(await (await import('./conformance.js')).runConformance(targets, given)));

  command(
    'review',
    'answer what the rules leave to a person, on a local page',
    flags.config,
    flags.probes,
    flags.standard,
    flags.pages,
    flags.loading,
  )
    .argument('[target...]', 'targets as for check, its JSON reports, or an HTML string')
    .option('--reviewer <name>', 'your name, which is saved with each answer', once)
    .option('--port <number>', 'the port to serve on (default: any that is free)', parseCount)
    .addHelpText('after', `\n${t('The answers go to the file of --answers, or else to curbcut-answers.json.')}`)
    .action(async (targets, given) => finish(await (await import('./review.js')).runReview(targets, given)));

  command('snapshot', 'print the accessibility tree, or compare it with a template', flags.loading)
    .argument('<target>', 'a URL, a file, or - for standard input')
    .addOption(choice('-f, --format <name>', 'the form of the tree', ['yaml', 'json']).default('yaml'))
    .addOption(new Option('-o, --output <file>', 'write the tree to a file, not to standard output').conflicts('match'))
    .option('--selector <selector>', 'the one element whose tree is wanted', once)
    .option('--whole', 'in JSON, also give what a screen reader passes over')
    .option('--match <file>', 'compare the tree with the template in an .aria.yml file', once)
    .addOption(choice('--children <mode>', 'how strict the template’s lists are', ['contain', 'equal', 'deep-equal']))
    .option('-u, --update-snapshots', 'renew the template if it does not match')
    .addHelpText(
      ...exitStatus(
        'Exit status: 0 done, 1 the tree does not match, 2 a wrong call or a page that could not be loaded.',
      ),
    )
    .action(async (target, given) =>
      finish(
        await (await import('./snapshot.js')).runSnapshot(target, {
          ...given,
          ...(await import('./access-flags.js')).accessOf(given),
        }),
      ),
    );

  command('inspect', 'open a page in a window, with its barriers marked', flags.rules, flags.browser)
    .argument('<target>', 'a URL, a file, a folder, or - for standard input')
    .action(async (target, given) => finish(await (await import('./inspect.js')).runInspect(target, given)));

  command(
    'mcp',
    'serve a coding agent, by the Model Context Protocol',
    flags.config,
    flags.rules,
    flags.probes,
    flags.loading,
  )
    .option(
      '--root <folder>',
      'the project’s folder, outside which nothing is read or written (default: the working folder)',
    )
    .option('--build <command>', 'the command that makes the checked folder from its sources')
    .option(
      '--attach <address>',
      'the debugging address of a Chrome whose open tab is to be checked, such as localhost:9222',
    )
    .action(async (given) => finish(await (await import('./mcp.js')).runMcp(given)));

  command('playground', 'serve the live editor')
    .option('--port <number>', 'the port to serve on (default: 4680, or any that is free)', parseCount)
    .addOption(new Option('-o, --output <folder>', 'write the site to a folder, to deploy it').conflicts('port'))
    .action(async (given) => finish(await (await import('./playground.js')).runPlayground(given)));

  command('rules', 'list the rules', flags.config)
    .addOption(choice('-f, --format <name>', 'the form of the list', ['pretty', 'json']).default('pretty'))
    .addOption(choice('--preset <name>', 'list only the rules of a preset', PRESETS).default('all'))
    .action(async (given) => finish(await (await import('./rules.js')).runRules(given)));

  command('explain', 'say what a rule checks and why, with examples', flags.config)
    .argument('<rule>', 'a rule’s id, such as image-name, or a style sheet’s code, such as E0008')
    .action(async (id, given) => finish(await (await import('./explain.js')).runExplain(id, given)));

  translateHelp(program);
  return program;
}
