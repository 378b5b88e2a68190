// Starts the built server, for tests and for the benchmark.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

const MAIN = resolve('service/dist/main.js');

/** An administrator's address of a PostgreSQL, which `.ci/run` sets. */
export const POSTGRES = process.env.TEST_DATABASE_URL;

export async function query(url, text) {
  const client = new (createRequire(MAIN)('pg').Client)(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export async function newDatabase() {
  const name = `curbcut_${randomUUID().slice(0, 8)}`;
  await query(POSTGRES, `CREATE DATABASE ${name}`);
  return { url: new URL(`/${name}`, POSTGRES).href, drop: () => query(POSTGRES, `DROP DATABASE ${name} WITH (FORCE)`) };
}

/** Resolves once it is ready. `logs` fills with its lines. `main` may be that of another version. */
export async function startService(settings, main = MAIN) {
  const { PATH, HOME, XDG_CACHE_HOME, SystemRoot } = process.env;
  const env = { PATH, HOME, XDG_CACHE_HOME, SystemRoot, PORT: '0', PROBES: 'none', BROWSERS: '1', ...settings };
  const child = spawn(process.execPath, [main], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'close');
  const logs = [];
  const ready = new Promise((announce) => {
    createInterface(child.stdout).on('line', (line) => {
      logs.push(JSON.parse(line));
      if (logs.at(-1).msg === 'Curbcut is ready') announce(logs.at(-1).url);
    });
  });
  const url = await Promise.race([ready, exit.then(() => Promise.reject(new Error(JSON.stringify(logs.at(-1)))))]);
  const post = (body, headers) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  async function ask(text, variables, headers) {
    const { data, errors } = await (await post({ query: text, variables }, headers)).json();
    if (errors) throw new Error(`${errors[0].extensions?.code}: ${errors[0].message}`);
    return data;
  }
  const CREATE =
    'mutation ($address: String!, $crawl: CrawlInput) { createDiagnosis(url: $address, crawl: $crawl) { id } }';
  return {
    url,
    pid: child.pid,
    logs,
    post,
    ask,
    create: async (address, crawl, headers) => (await ask(CREATE, { address, crawl }, headers)).createDiagnosis.id,
    read: async (id, fields = 'status', headers) =>
      (await ask(`query ($id: ID!) { diagnosis(id: $id) { ${fields} } }`, { id }, headers)).diagnosis,
    /** Each state that the subscription gives, until it ends. */
    async watch(id, fields = 'status') {
      const response = await post(
        { query: `subscription { diagnosis(id: "${id}") { ${fields} } }` },
        { accept: 'text/event-stream' },
      );
      return [...(await response.text()).matchAll(/^data: (.+)/gm)].map(([, json]) => JSON.parse(json).data.diagnosis);
    },
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exit)[0];
    },
  };
}
