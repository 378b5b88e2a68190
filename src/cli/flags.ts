import { type Command, Option } from 'commander';
import { collect, collectIds, once, parseCount, parseDuration, parseShard, parseViewport } from './flag-values.js';

// The groups of flags that commands share. A flag that a configuration can set has no default here.

export const PRESETS = ['recommended', 'wcag-a', 'wcag-aa', 'wcag-aaa', 'all'];

export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

export type Flags = (command: Command) => Command;

export const config: Flags = (command) =>
  command
    .option('-c, --config <file>', 'the configuration (default: curbcut.config.ts, .js or .json)')
    .option('--no-config', 'use no configuration');

export const rules: Flags = (command) =>
  command
    .addOption(choice('--preset <name>', 'the rules to run (default: recommended)', PRESETS))
    .option('--rule <id>', 'run only this rule; repeat it or use commas for more', collectIds)
    .option('--skip-rule <id>', 'leave this rule out; repeat it or use commas for more', collectIds);

export const probes: Flags = (command) =>
  command
    .addOption(choice('--probes <level>', 'how far to operate the page (default: safe)', ['none', 'safe', 'all']))
    .option(
      '--max-states <count>',
      'with --probes all, examine at most so many states of a page (default: 100)',
      parseCount,
    )
    .option('--depth <count>', 'with --probes all, open at most so many things in a row (default: 4)', parseCount)
    .option(
      '--allow-requests <glob>',
      'with --probes all, let requests other than GET go to these addresses; repeat it for more',
      collect,
    )
    .option('--answers <file>', 'a person’s answers to questions, which count as verdicts');

export const answerUpdates: Flags = (command) =>
  command.option('--update-answers', 'add the open questions to the answers file');

export const browser: Flags = (command) =>
  command
    .optionsGroup('Browser:')
    .option('--offline', 'reach loopback addresses and local files only')
    .option('--browser-path <file>', 'the Chrome, Edge or Chromium program to use')
    .addOption(choice('--color-scheme <name>', 'the scheme that the user prefers (default: light)', ['light', 'dark']));

export const loading: Flags = (command) =>
  browser(command)
    .option('--viewport <size>', 'the window in CSS pixels (default: 1280x720)', parseViewport)
    .option(
      '--timeout <time>',
      'the limit for each page, in milliseconds or as 60s (default: up to 10 minutes while it makes progress)',
      parseDuration,
    )
    .optionsGroup('Signing in:')
    .option('--storage-state <file>', 'Playwright’s cookies and storage, which each page starts with')
    .option('--header <name: value>', 'a header for the target’s origin only; repeat it for more', collect)
    .option('--basic-auth <name:password>', 'for the target’s origin only; CURBCUT_BASIC_AUTH does the same');

export const pages: Flags = (command) =>
  command
    .optionsGroup('Pages:')
    .option('--crawl', 'follow links within the target’s origin')
    .option('--no-crawl', 'do not follow links, whatever the configuration says')
    .option('--max-pages <count>', 'stop after so many pages (default in a crawl: 10000)', parseCount)
    .option('--include <glob>', 'of the pages that are found, check only these; repeat it for more', collect)
    .option('--exclude <glob>', 'of the pages that are found, leave these out; repeat it for more', collect)
    .option('--robots', 'obey robots.txt on this computer too')
    .option('--no-robots', 'do not obey robots.txt')
    .option('--sitemap-origin <url>', 'check a sitemap’s pages at this origin')
    .option(
      '--concurrency <count>',
      'the pages to check at once (default: one more than the cores, up to 8)',
      parseCount,
    );

export const site: Flags = (command) =>
  pages(command)
    .option('--shard <index/count>', 'check only this share of the pages, such as 1/4', parseShard)
    .optionsGroup('Fixes:')
    .option('--root <folder>', 'the folder that a served site’s URLs stand for, and outside which nothing is changed')
    .addOption(
      choice('--describe-images <service>', 'send nameless images to a service; its key is in CURBCUT_VISION_KEY', [
        'openai',
        'google',
      ]),
    )
    .option('--vision-url <url>', 'the service’s base URL, such as http://localhost:11434/v1')
    .option('--vision-model <name>', 'the model of an OpenAI-compatible service');

export const standard: Flags = (command) =>
  command
    .optionsGroup('Standard:')
    .option('--standard <name>', 'wcag (default), en-301-549 or section-508', once)
    .option('--level <level>', 'A, AA or AAA (default: AA)', once)
    .option('--wcag <version>', '2.0, 2.1 or 2.2 (default: 2.2)', once)
    .option('--criterion <number>', 'one success criterion, such as 1.1.1', once);

export const productReport: Flags = (command) =>
  command
    .optionsGroup('Report:')
    .option(
      '-f, --format <name>',
      'pretty (default), json, html, markdown, csv or openacr; repeat it for more, as in -f html=report.html',
      collectIds,
    )
    .option(
      '-o, --output <file>',
      'write the report to a file; for several formats, repeat it or name a folder',
      collect,
    )
    .option('--product <name>', 'the name of the product (default: its host or folder)', once)
    .option('--product-version <version>', 'the version of the product', once)
    .option('--author <name>', 'the person or the company that answers for the report', once)
    .option('--contact <email>', 'the address for questions about the report', once);

export const verbose: Flags = (command) => command.option('--verbose', 'list every place of every finding');

export const detail: Flags = (command) =>
  verbose(command).addOption(new Option('-q, --quiet', 'show errors only, and no progress').conflicts('verbose'));

export const oneReport: Flags = (command) =>
  command
    .optionsGroup('Report:')
    .addOption(choice('-f, --format <name>', 'the form of the report', ['pretty', 'json']).default('pretty'))
    .option('-o, --output <file>', 'write the report to a file, not to standard output');

export const reports: Flags = (command) =>
  detail(
    command
      .optionsGroup('Report:')
      .option(
        '-f, --format <name>',
        'pretty (default), json, sarif, junit, html, markdown, csv, earl, compact or gitlab; repeat it for more, as in -f html=report.html',
        collectIds,
      )
      .option(
        '-o, --output <file>',
        'write the report to a file; for several formats, repeat it or name a folder',
        collect,
      ),
  );

export const gate: Flags = (command) =>
  command
    .optionsGroup('Passing and failing:')
    .option('--baseline <file>', 'fail only on findings that this file does not hold')
    .option('--no-baseline', 'do not use the configuration’s baseline')
    .option('--update-baseline', 'write the findings to the baseline')
    .addOption(
      choice('--fail-on <level>', 'what makes the exit status 1 (default: error)', ['error', 'warning', 'never']),
    )
    .option('--max-warnings <count>', 'fail if there are more warnings than this', parseCount)
    .option('--require-complete', 'make the exit status 2 if any page was only partly checked');
