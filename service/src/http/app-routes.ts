import { readFileSync } from 'node:fs';
import { loadTranslator } from 'curbcut/node';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { createGraphql } from '../api/graphql.js';
import type { Database } from '../database/database.js';
import type { Settings } from '../settings.js';
import { type Access, clientOf } from './access.js';
import { addDownloads } from './downloads.js';
import { languageOf } from './language.js';

const ASSETS: [route: string, file: string, type: string][] = [
  ['/', 'index.html', 'text/html'],
  ['/diagnoses/:id', 'index.html', 'text/html'],
  ['/diagnoses/:id/', 'index.html', 'text/html'],
  ['/sites', 'index.html', 'text/html'],
  ['/sites/:id', 'index.html', 'text/html'],
  ['/sites/:id/edit', 'index.html', 'text/html'],
  ['/app.js', 'app.js', 'text/javascript'],
  ['/app.css', 'app.css', 'text/css'],
  ['/icon.svg', 'icon.svg', 'image/svg+xml'],
];

/** The web app, the API and the downloads. */
export function addAppRoutes(app: FastifyInstance, database: Database, settings: Settings, access: Access): void {
  for (const [route, file, type] of ASSETS) {
    const bytes = readFileSync(new URL(`web/${file}`, import.meta.url));
    app.get(route, (request, reply) => {
      // The cookie comes with the page, so that its first queries share one.
      if (type === 'text/html') access.ownerOf(request, reply);
      return reply.type(`${type}; charset=utf-8`).send(bytes);
    });
  }
  app.post<{ Body: { token?: unknown } | undefined }>('/session', async (request, reply) => {
    access.signIn(request.body?.token, reply);
    return {};
  });
  app.get('/session', async (request) => ({ isSignedIn: access.isSignedIn(request) }));
  app.delete('/session', async (_, reply) => {
    access.signOut(reply);
    return {};
  });

  const graphql = createGraphql(app.log as Logger);
  const streams = new Set<AbortController>();
  app.addHook('preClose', async () => {
    for (const stream of streams) stream.abort();
  });
  app.register(async (guarded) => {
    guarded.addHook('onRequest', async (request) => access.requireToken(request));
    addDownloads(guarded, database.db);
    guarded.route({
      url: '/graphql',
      method: ['GET', 'POST'],
      async handler(request, reply) {
        const closing = new AbortController();
        streams.add(closing);
        reply.raw.on('close', () => streams.delete(closing) && closing.abort());
        const t = await loadTranslator(languageOf(request));
        const context = {
          database,
          settings,
          t,
          owner: access.ownerOf(request, reply),
          client: clientOf(request),
          closed: closing.signal,
        };
        const response = await graphql.handleNodeRequestAndResponse(request, reply, context);
        for (const [name, value] of response.headers) reply.header(name, value);
        return reply.status(response.status).send(response.body);
      },
    });
  });
}
