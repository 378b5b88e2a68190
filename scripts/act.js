// Scores the rules against the W3C's ACT examples: npm run act -- [--update] [--folder path] [ACT rule id…]
// It fails if a rule in act-consistent.json is no longer consistent. --update rewrites that list.

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { lookup } from 'mrmime';
import { check } from '../dist/node.js';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { values: flags, positionals: only } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' }, folder: { type: 'string', default: pathOf('../../shared/act') } },
});
if (!existsSync(join(flags.folder, 'examples.json'))) {
  console.error(`There are no ACT examples in ${flags.folder}. Name their folder with --folder.`);
  process.exit(2);
}

const isWanted = (id) => only.length === 0 || only.includes(id);
const actRules = readJson(join(flags.folder, 'rules.json')).filter(({ id }) => isWanted(id));
const ourRules = JSON.parse(execFileSync(process.execPath, [pathOf('../dist/cli.js'), 'rules', '--format', 'json']));
const implementersOf = (id) => ourRules.filter(({ act }) => act.includes(id)).map((rule) => rule.id);
const examples = readJson(join(flags.folder, 'examples.json')).filter(
  ({ rule }) => isWanted(rule) && implementersOf(rule).length > 0,
);

const server = createServer(async (request, response) => {
  const path = join(flags.folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
  const body = path.startsWith(join(flags.folder)) && (await readFile(path).catch(() => undefined));
  const type = lookup(path) ?? 'application/octet-stream';
  response.writeHead(body ? 200 : 404, { 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type });
  response.end(body || undefined);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const urls = examples.map(({ path }) => new URL(path, `http://127.0.0.1:${server.address().port}/`).href);
// The examples are so small that half of their time is spent waiting.
const concurrency = 2 * availableParallelism();
const options = { preset: 'all', probes: 'all', offline: true, timeout: 120_000, concurrency };
const { pages } = await check(urls, options).finally(() => server.close());

/** What keeps a rule from being consistent, as the README of the examples defines that. */
function faultsOf({ id }) {
  const implementers = implementersOf(id);
  if (implementers.length === 0) return ['no rule implements it'];
  const faults = [];
  let hasFailed = false;
  for (const [index, { rule, title, expected, path }] of examples.entries()) {
    if (rule !== id) continue;
    const findings = pages[index].findings.filter((finding) => implementers.includes(finding.rule));
    const failure = findings.find(({ outcome }) => outcome === 'failed');
    if (expected === 'failed') {
      hasFailed ||= failure !== undefined;
      if (findings.length === 0) faults.push(`${title} is missed: ${pages[index].error ?? path}`);
    } else if (failure) faults.push(`${title} is FAILED (${failure.message}): ${path}`);
  }
  return hasFailed ? faults : [...faults, 'no failed example gets a failed finding'];
}

const consistent = [];
for (const rule of actRules) {
  const faults = faultsOf(rule);
  if (faults.length === 0) consistent.push(rule);
  else console.log(`${rule.id}  ${rule.name}${faults.map((fault) => `\n    ${fault}`).join('')}`);
}
const approved = (rules) => rules.filter((rule) => rule.approved).length;
console.log(
  `\n${consistent.length} of ${actRules.length} ACT rules are consistent, ` +
    `${approved(consistent)} of the ${approved(actRules)} approved ones among them.`,
);

const listPath = pathOf('act-consistent.json');
const ids = consistent.map(({ id }) => id).sort();
if (flags.update && only.length === 0) writeFileSync(listPath, `${JSON.stringify(ids, null, 2)}\n`);
const lost = readJson(listPath).filter((id) => isWanted(id) && !ids.includes(id));
if (lost.length > 0) {
  console.error(`No longer consistent: ${lost.join(', ')}`);
  process.exitCode = 1;
}
