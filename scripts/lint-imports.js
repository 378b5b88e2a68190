// Fails if a file imports what scripts/lint/layers.js forbids. It checks the repository in the working directory.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { wrongImports } from './lint/imports.js';
import { EXCEPTIONS } from './lint/layers.js';

const paths = globSync(['src/**/*.{ts,tsx}', 'service/{src,web}/**/*.{ts,tsx}'], { ignore: '**/*.{test,d}.{ts,tsx}' });
const wrong = paths
  .sort()
  .flatMap((path) => wrongImports(path, readFileSync(path, 'utf8')).map((each) => ({ path, ...each })));

const allows = ([layer, module], each) => each.layer === layer && each.module === module;
const problems = [
  ...wrong
    .filter((each) => !EXCEPTIONS.some((exception) => allows(exception, each)))
    .map(({ path, line, message }) => `${path}:${line}  ${message}`),
  ...EXCEPTIONS.filter((exception) => !wrong.some((each) => allows(exception, each))).map(
    ([layer, module]) => `scripts/lint/layers.js  ${layer} no longer imports ${module}. Remove the exception.`,
  ),
];

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
