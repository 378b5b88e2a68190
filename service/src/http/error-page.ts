import { readFileSync } from 'node:fs';
import type { FastifyRequest } from 'fastify';
import { type Language, said } from '../wording.js';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A person has followed a link. A program gets JSON. */
export const wantsPage = ({ method, headers }: FastifyRequest): boolean =>
  method === 'GET' && /\btext\/html\b/.test(headers.accept ?? '');

/** The app asks for the token, and then goes on to the address. Any other error is a page that needs no script. */
export function errorPage(status: number, message: string, language: Language): string {
  if (status === 401) return readFileSync(new URL('web/index.html', import.meta.url), 'utf8');
  const t = (template: string): string => said(language, template);
  const title = status === 404 ? t('Not found') : t('Something went wrong');
  return `<!doctype html>
<html lang="${language}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title} – Curbcut</title>
    <link rel="icon" href="/icon.svg" />
    <link rel="stylesheet" href="/app.css" />
  </head>
  <body>
    <main>
      <section class="card notice">
        <h1>${title}</h1>
        <p>${escaped(message)}</p>
        <p><a href="/">${t('Check a site')}</a></p>
      </section>
    </main>
  </body>
</html>
`;
}
