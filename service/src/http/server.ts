import rateLimit from '@fastify/rate-limit';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { sql } from 'kysely';
import { LIMITS } from '../api/query-limits.js';
import type { Database } from '../database/database.js';
import type { Metrics } from '../metrics.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { said } from '../wording.js';
import { Access, clientOf } from './access.js';
import { addAppRoutes } from './app-routes.js';
import { errorPage, wantsPage } from './error-page.js';
import { languageOf } from './language.js';

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'x-content-type-options': 'nosniff',
  // A diagnosis's address is the key to it.
  'referrer-policy': 'same-origin',
  'x-robots-tag': 'noindex',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

const STATUSES: Record<string, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
  NOT_READY: 503,
};

function answerError(given: FastifyError | Refusal, request: FastifyRequest, reply: FastifyReply): void {
  const error =
    given.code === 'FST_ERR_CTP_BODY_TOO_LARGE'
      ? new Refusal('TOO_LARGE', 'A request may have at most {0} bytes.', LIMITS.bytes)
      : given;
  const status = error instanceof Refusal ? (STATUSES[error.code] ?? 400) : (error.statusCode ?? 500);
  if (status === 500) request.log.error({ err: error }, 'A request failed');
  const language = languageOf(request);
  const message =
    error instanceof Refusal ? said(language, ...error.sentence) : status < 500 ? error.message : 'Unexpected error.';
  // An address that can't be read is answered before any hook has run.
  reply.status(status).headers(HEADERS).removeHeader('content-disposition');
  if (wantsPage(request)) reply.type('text/html; charset=utf-8').send(errorPage(status, message, language));
  else reply.type('application/json').send({ errors: [{ message, extensions: { code: error.code } }] });
}

/** A worker has only the routes for its operator. */
export async function createServer(
  database: Database,
  settings: Settings,
  metrics: Metrics,
  log: FastifyBaseLogger,
): Promise<FastifyInstance> {
  const { trustedProxies, limits, role } = settings;
  const access = new Access(settings);
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: LIMITS.bytes,
    requestTimeout: 30_000,
    trustProxy: trustedProxies,
    frameworkErrors: answerError,
    forceCloseConnections: true,
  });
  // A form on another site can send this type without asking.
  app.removeContentTypeParser('text/plain');
  app.setNotFoundHandler(() => {
    throw new Refusal('NOT_FOUND', 'There is nothing at this address.');
  });
  app.setErrorHandler(answerError);
  app.addHook('onRequest', async (_, reply) => void reply.headers(HEADERS));
  app.addHook(
    'onResponse',
    async ({ method, routeOptions: { url: route = '' }, log }, { statusCode: status, elapsedTime }) => {
      metrics.requestSeconds.observe({ route, status }, elapsedTime / 1000);
      // The route, not the address, which holds an id.
      log[status >= 400 ? 'info' : 'debug'](
        { method, route, status, milliseconds: Math.round(elapsedTime) },
        'A request was answered',
      );
    },
  );

  // A load balancer asks these by whatever name it has for the machine.
  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async () => {
    await sql`SELECT 1`.execute(database.db).catch(() => {
      throw new Refusal('NOT_READY', 'The database can’t be reached.');
    });
    return { status: 'ready' };
  });

  await app.register(async (limited) => {
    limited.addHook('onRequest', async (request) => access.checkHostAndOrigin(request));
    await limited.register(rateLimit, {
      global: false,
      max: limits.requestsAMinute,
      keyGenerator: clientOf,
      errorResponseBuilder: () =>
        new Refusal('RATE_LIMITED', 'The limit is {0} requests a minute. Try again shortly.', limits.requestsAMinute),
    });
    limited.addHook('onRequest', limited.rateLimit());
    limited.get('/metrics', async (request, reply) => {
      access.requireOperator(request);
      return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
    });
    if (role !== 'worker') addAppRoutes(limited, database, settings, access);
  });
  return app;
}
