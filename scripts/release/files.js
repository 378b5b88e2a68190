import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serveSite } from '../../test/harness/released.js';

const OUTCOMES = ['passed', 'failed', null];

/** In place of a person, it passes one question, fails the next, and leaves the third open. */
function answerInTurn(path) {
  const file = JSON.parse(readFileSync(path, 'utf8'));
  for (const [index, answer] of file.answers.entries()) {
    answer.outcome = OUTCOMES[index % OUTCOMES.length];
    if (answer.outcome === 'failed') answer.note = `Note ${index}`;
  }
  writeFileSync(path, `${JSON.stringify(file, null, 2)}\n`);
}

export async function recordFiles(checkout, fixtures) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'curbcut-release-')));
  cpSync(join(fixtures, 'site'), join(cwd, 'site'), { recursive: true });
  /** The site has faults and a dead link on purpose, so most commands end with status 1, and a crawl with 2. */
  async function run(command) {
    const args = [join(checkout, 'dist/cli.js'), ...command.split(' '), '--offline'];
    await promisify(execFile)(process.execPath, args, { cwd }).catch((error) => {
      if (error.code !== (command.includes('--crawl') ? 2 : 1)) throw error;
    });
  }

  await run('check site -f json=report.json');
  await run('check site -f json=report.ja.json --locale ja');
  await run('check site --baseline baseline.json --update-baseline');

  const site = await serveSite();
  await run(`check ${site.origin} --crawl -f json=crawl-report.json`);
  await run(`check ${site.origin} --crawl --baseline crawl-baseline.json --update-baseline`);
  await site.close();

  await run('conformance site/index.html --level A --answers answers.json --update-answers');
  answerInTurn(join(cwd, 'answers.json'));
  await run('conformance site/index.html --level A --answers answers.json -f json -o answered.json');

  await run('snapshot site/index.html --match index.aria.yml --update-snapshots');
  await run('snapshot site/index.html -f json -o index.tree.json');
  await run('snapshot site/index.html -f json --whole -o index.whole-tree.json');

  for (const name of readdirSync(cwd).filter((each) => each !== 'site'))
    writeFileSync(join(fixtures, name), readFileSync(join(cwd, name), 'utf8').replaceAll(cwd, '/project'));
  rmSync(cwd, { recursive: true });
}
