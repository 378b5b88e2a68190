import { conformanceFormats, formatReport, type Report } from 'curbcut/node';
import type { FastifyInstance } from 'fastify';
import type { Db } from '../database/database.js';
import { fileOf } from '../diagnoses/reading.js';
import { reportOf, type StoredReport } from '../diagnoses/stored-report.js';
import { Refusal } from '../refusal.js';
import { type Language, said } from '../wording.js';
import { checkedStandard, conformanceDocument, isConformanceFormat } from './conformance.js';
import { languageOf } from './language.js';

export const FORMATS: Record<string, [extension: string, type: string]> = {
  html: ['html', 'text/html'],
  csv: ['csv', 'text/csv'],
  markdown: ['md', 'text/markdown'],
  json: ['json', 'application/json'],
  sarif: ['sarif', 'application/sarif+json'],
  junit: ['xml', 'application/xml'],
  earl: ['jsonld', 'application/ld+json'],
  pretty: ['txt', 'text/plain'],
};

/** Only the HTML report shows pictures. SARIF looks for a fix's file on this disk, where a page must not send it. */
async function preparedFor(
  format: string,
  report: StoredReport,
  db: Db,
  id: string,
  language: Language,
): Promise<Report> {
  const shown = async (name: string | undefined): Promise<string | undefined> =>
    name && format === 'html'
      ? `data:image/jpeg;base64,${(await fileOf(db, id, name))?.toString('base64')}`
      : undefined;
  for (const page of report.pages) {
    if (page.errorSentence) page.error = said(language, ...page.errorSentence);
    page.errorSentence = undefined;
    page.screenshot = await shown(page.screenshot);
    for (const finding of page.findings) {
      finding.picture = await shown(finding.picture);
      const sources = [finding.source, finding.elementSource];
      if (format === 'sarif' && sources.some((source) => source && !/^https?:/.test(source.file)))
        finding.fix = undefined;
    }
  }
  return report;
}

interface Download {
  Params: { id: string; file: string };
  Querystring: { standard?: unknown };
}

export function addDownloads(app: FastifyInstance, db: Db): void {
  app.get<Download>('/diagnoses/:id/:file', async (request, reply) => {
    const { id, file } = request.params;
    const [name = '', format = ''] = file.split('.');
    const attach = (extension: string, type: string): void =>
      void reply
        .type(type)
        .header('content-disposition', `attachment; filename="curbcut-${id.slice(0, 8)}.${extension}"`);
    const isPicture = /^(screenshot|picture-\d+)\.jpg$/.test(file);
    const bytes = isPicture || file === 'fixes.patch' ? await fileOf(db, id, isPicture ? name : 'patch') : undefined;
    if (bytes && isPicture)
      return reply.type('image/jpeg').header('cache-control', 'private, max-age=3600').send(bytes);
    if (bytes) {
      // It is in the encodings of its files.
      attach('patch', 'text/x-diff');
      return bytes;
    }
    const locale = languageOf(request);
    if (name === 'conformance' && isConformanceFormat(format)) {
      const standard = checkedStandard(request.query.standard);
      const document = await conformanceDocument(db, id, { standard, format, locale });
      if (!document) throw new Refusal('NOT_FOUND', 'There is nothing at this address.');
      const { extension, mediaType } = conformanceFormats[format];
      attach(`${standard}${extension}`, `${mediaType}; charset=utf-8`);
      return document;
    }
    const known = name === 'report' && Object.hasOwn(FORMATS, format) ? FORMATS[format] : undefined;
    const report = known && (await reportOf(db, id));
    if (!known || !report) throw new Refusal('NOT_FOUND', 'There is nothing at this address.');
    attach(known[0], `${known[1]}; charset=utf-8`);
    return formatReport(await preparedFor(format, report, db, id, locale), format, { locale });
  });
}
