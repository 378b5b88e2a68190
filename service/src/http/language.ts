import { localeFor } from 'curbcut/node';
import type { FastifyRequest } from 'fastify';
import type { Language } from '../wording.js';

export function languageOf({ query, headers }: FastifyRequest): Language {
  const { lang } = (query ?? {}) as { lang?: unknown };
  return localeFor(typeof lang === 'string' ? lang : (headers['accept-language']?.split(/[,;]/)[0] ?? ''));
}
