import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { causesOf, type Finding, merge, type Report } from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Diagnosis, Kind, Lists, StoredFinding, Summary, Tables } from '../database/tables.js';
import { fileOf, runsUpTo } from './reading.js';

export interface Results {
  summary: Summary;
  items: Tables['item'][];
  files: Tables['file'][];
}

const PAGES_OF_CAUSE = 20;
const IMPACTS = ['critical', 'serious', 'moderate', 'minor'];
const KINDS: Kind[] = ['ERROR', 'WARNING', 'QUESTION'];

const kindOf = ({ outcome, severity }: Finding): Kind =>
  outcome === 'cantTell' ? 'QUESTION' : severity === 'error' ? 'ERROR' : 'WARNING';
const bytesOf = (dataUrl: string): Buffer => Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
const keysOf = ({ pages }: Report): Set<string> =>
  new Set(pages.flatMap(({ url, findings }) => findings.map(({ fingerprint }) => `${url} ${fingerprint}`)));

/** In a stored report, a picture is the name of its file. */
export async function reportOf(db: Db, id: string): Promise<Report | undefined> {
  const packed = await fileOf(db, id, 'report');
  return packed && JSON.parse((await promisify(gunzip)(packed)).toString());
}

/** A finding counts as mended only if its rule ran on the whole of its page again. */
function mendedSince(earlier: Report, report: Report): StoredFinding[] {
  const present = keysOf(report);
  const pages = new Map(report.pages.map((page) => [page.url, page]));
  return earlier.pages.flatMap(({ url, redirectedTo, findings }) => {
    const now = pages.get(url);
    const isMended = ({ rule, fingerprint, outcome }: Finding): boolean =>
      outcome === 'failed' &&
      !present.has(`${url} ${fingerprint}`) &&
      !now?.untested.some((each) => each.rule === rule || each.rule === '*');
    // What was cut short has its rules in `untested`.
    const isWhole = now && !now.error && (now.incomplete ?? []).every(({ code }) => code === 'cut-short');
    return isWhole && (now.redirectedTo === undefined || now.redirectedTo === redirectedTo)
      ? findings
          .filter(isMended)
          .map(({ picture, ...finding }) => ({ ...finding, page: url, kind: kindOf(finding), isNew: null }))
      : [];
  });
}

/** Takes a report apart into rows, and compares it with the last run of its URL. */
export async function resultsOf(db: Db, diagnosis: Diagnosis, { patch, ...report }: Report): Promise<Results> {
  const [last] = await runsUpTo(db, diagnosis, 1);
  const stored = last && (await reportOf(db, last.id));
  // An older report has the tokens of its addresses, and merging masks them as they are in this one.
  const earlier = stored && (await merge([stored]));
  const known = earlier && keysOf(earlier);
  const items: Results['items'] = [];
  const files: Results['files'] = [];
  const counts = { findings: 0, mended: 0, causes: 0, pages: 0 };
  function addItem<List extends keyof Lists>(
    list: List,
    data: Lists[List],
    columns: Partial<Tables['item']> = {},
  ): void {
    items.push({
      diagnosis_id: diagnosis.id,
      list,
      position: counts[list]++,
      cause: null,
      kind: null,
      is_new: null,
      ...columns,
      data: JSON.stringify(data),
    });
  }
  function addFile(name: string, bytes: Buffer): string {
    files.push({ diagnosis_id: diagnosis.id, name, bytes });
    return name;
  }

  const rankOf = (cause: ReturnType<typeof causesOf>[number]): number =>
    KINDS.indexOf(kindOf(cause.places[0]?.finding as Finding)) * 4 + IMPACTS.indexOf(cause.impact);
  const all: StoredFinding[] = [];
  for (const [cause, { places, count, pages }] of causesOf(report.pages)
    .sort((one, other) => rankOf(one) - rankOf(other))
    .entries()) {
    const shown = places.find(({ finding }) => finding.picture)?.finding.picture;
    const picture = shown && addFile(`picture-${cause}`, bytesOf(shown));
    const findings = places.map(({ page, finding }): StoredFinding => {
      finding.picture &&= picture;
      return {
        ...finding,
        picture,
        page: page.url,
        kind: kindOf(finding),
        isNew: known ? !known.has(`${page.url} ${finding.fingerprint}`) : null,
      };
    });
    for (const finding of findings) {
      addItem('findings', finding, { cause, kind: finding.kind, is_new: finding.isNew });
      all.push(finding);
    }
    const first = findings[0] as StoredFinding;
    const newCount = known ? findings.filter(({ isNew }) => isNew).length : null;
    addItem(
      'causes',
      { count, pages: pages.slice(0, PAGES_OF_CAUSE), pageCount: pages.length, newCount, first },
      { kind: first.kind, is_new: Boolean(newCount) },
    );
  }
  for (const finding of earlier ? mendedSince(earlier, report) : []) addItem('mended', finding, { kind: finding.kind });
  for (const page of report.pages) {
    const { url, error, linkedFrom, findings, notes = [], untested } = page;
    addItem('pages', {
      url,
      error,
      linkedFrom,
      findingCount: findings.length,
      notes: [...new Set([...notes, ...untested.map(({ reason }) => reason)])],
    });
    if (page.screenshot) page.screenshot = addFile('screenshot', bytesOf(page.screenshot));
  }
  if (patch) addFile('patch', Buffer.from(patch));
  addFile('report', await promisify(gzip)(JSON.stringify(report)));

  const countOf = (kind: Kind): number => all.filter((finding) => finding.kind === kind).length;
  const summary: Summary = {
    errorCount: countOf('ERROR'),
    warningCount: countOf('WARNING'),
    questionCount: countOf('QUESTION'),
    newCount: known ? all.filter(({ isNew, kind }) => isNew && kind !== 'QUESTION').length : null,
    mendedCount: known ? counts.mended : null,
    isPartial: Boolean(report.partial),
    hasScreenshot: files.some(({ name }) => name === 'screenshot'),
    hasPatch: Boolean(patch),
  };
  return { summary, items, files };
}
