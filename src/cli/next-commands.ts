import { parseArgs } from 'node:util';
import type { Command, Option } from 'commander';
import type { NextCommands } from '../config/reporter.js';
import { createProgram } from './program.js';
import { commandToType } from './typed-command.js';

/** These say what becomes of a run's findings, and not how its pages are checked. */
const NOT_REPEATED = [
  'format',
  'output',
  'quiet',
  'pictures',
  'no-pictures',
  'update-baseline',
  'update-answers',
  'watch',
];

interface Call {
  command: string;
  targets: string[];
  flags: { name: string; value?: string }[];
}

const nameOf = ({ long = '' }: Option): string => long.slice('--'.length);

function callOf(args: readonly string[], known: Option[]): Call {
  const options = Object.fromEntries(
    known.map((option) => {
      const type = option.required ? ('string' as const) : ('boolean' as const);
      return [nameOf(option), { type, ...(option.short && { short: option.short.slice(1) }) }];
    }),
  );
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const [command = '', ...targets] = positionals;
  return { command, targets, flags: tokens.flatMap((token) => (token.kind === 'option' ? token : [])) };
}

/** The commands that go on from a call of `check` or `merge`, with its targets and its flags. */
export function nextCommandsFor(args: readonly string[]): NextCommands | undefined {
  const program = createProgram(() => {});
  const optionsOf = (name: string): Option[] => [
    ...program.options,
    ...(program.commands.find((each) => each.name() === name) as Command).options,
  ];
  const { command, targets, flags } = callOf(args, optionsOf('check'));
  if (command !== 'check' && command !== 'merge') return undefined;

  function repeated(name: string, added: string[], without: string[] = []): string {
    const taken = optionsOf(name).map(nameOf);
    const kept = flags
      .filter((flag) => taken.includes(flag.name) && ![...NOT_REPEATED, ...without].includes(flag.name))
      .flatMap((flag) => (flag.value === undefined ? [`--${flag.name}`] : [`--${flag.name}`, flag.value]));
    const paths = targets.map((target) => (/^-./.test(target) ? `./${target}` : target));
    return commandToType([name, ...paths, ...kept, ...added]);
  }

  const writeHtml = repeated(command, ['-f', 'html=curbcut.html']);
  // Stored reports do not say how their pages were checked.
  if (command === 'merge') return { writeHtml };
  return {
    writeHtml,
    checkRule: (rule) => repeated('check', ['--rule', rule], ['rule']),
    fix: repeated('fix', []),
    previewFixes: repeated('fix', ['--suggestions', '--dry-run']),
    startBaseline: repeated('check', ['--baseline', 'curbcut-baseline.json', '--update-baseline'], ['no-baseline']),
    updateBaseline: repeated('check', ['--update-baseline']),
  };
}
