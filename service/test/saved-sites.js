// What the tests of saved sites share.
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { textOf } from '../../test/harness/doc-samples.js';
import { siteWith } from '../../test/harness/site.js';

const [, verifier] = /```js\n(.*?)```/s.exec(textOf('docs/saved-sites.md'));
/** The function that the docs give to a receiver. */
export const { isFromCurbcut } = await import(`data:text/javascript,${encodeURIComponent(verifier)}`);

/** It answers with each of the statuses in turn, and then with 204. For `null`, it never answers. */
export async function receiverWith(...statuses) {
  const messages = [];
  const server = await siteWith({
    '/hook': async (request, response) => {
      const body = await text(request);
      const status = statuses.length > 0 ? statuses.shift() : 204;
      messages.push({ headers: request.headers, body, payload: JSON.parse(body) });
      if (status) response.writeHead(status).end();
    },
  });
  return { ...server, messages, url: `${server.origin}/hook` };
}

export const hostsOf = (...servers) => servers.map(({ port }) => `127.0.0.1:${port}`).join();

export const eventually = (read) => expect.poll(read, { timeout: 150_000, interval: 250 });

export function sitesOn(service, headers) {
  const SAVED = '{ site { id nextRunAt } webhookSecret }';
  const ask = async (query, variables) => (await service.ask(query, variables, headers)).answer;
  const call = (mutation, id, fields = '') =>
    ask(`mutation ($id: ID!) { answer: ${mutation}(id: $id) ${fields} }`, { id });
  return {
    call,
    create: (input) => ask(`mutation ($input: SiteInput!) { answer: createSite(input: $input) ${SAVED} }`, { input }),
    update: (id, input) =>
      ask(`mutation ($id: ID!, $input: SiteInput!) { answer: updateSite(id: $id, input: $input) ${SAVED} }`, {
        id,
        input,
      }),
    read: (id, fields) => ask(`query ($id: ID!) { answer: site(id: $id) { ${fields} } }`, { id }),
    /** Runs it to the end, and gives the id of the diagnosis. */
    async run(id) {
      const diagnosis = await call('runSite', id, '{ id }');
      await service.watch(diagnosis.id);
      return diagnosis.id;
    },
  };
}
