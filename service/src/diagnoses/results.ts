import { causesOf, type Finding, type PageReport } from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Diagnosis, Kind, Lists, StoredFinding, Summary, Tables } from '../database/tables.js';
import { CARRIED_FILE, comparisonFor } from './comparison.js';
import { packed, type StoredReport } from './stored-report.js';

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
const hasGap = ({ error, incomplete }: StoredReport['pages'][number]): boolean => Boolean(error ?? incomplete);

/** A page's notes and the reasons of its untested rules, each once. */
function notesOn({ notes = [], notesData, untested }: PageReport): Pick<Lists['pages'], 'notes' | 'notesData'> {
  const dataByText = new Map(notes.map((text, index) => [text, notesData?.[index] ?? text]));
  for (const { reason, reasonData } of untested) dataByText.set(reason, reasonData ?? reason);
  return { notes: [...dataByText.keys()], notesData: [...dataByText.values()] };
}

/** Takes a report apart into rows, and compares it with the earlier runs of its URL. */
export async function resultsOf(
  db: Db,
  diagnosis: Diagnosis,
  { patch, patchBase64, ...report }: StoredReport,
): Promise<Results> {
  const comparison = await comparisonFor(db, diagnosis, report);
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
      has_gap: null,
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
        isNew: comparison ? comparison.added.has(finding) : null,
      };
    });
    for (const finding of findings) {
      addItem('findings', finding, { cause, kind: finding.kind, is_new: finding.isNew });
      all.push(finding);
    }
    const first = findings[0] as StoredFinding;
    const newCount = comparison ? findings.filter(({ isNew }) => isNew).length : null;
    addItem(
      'causes',
      { count, pages: pages.slice(0, PAGES_OF_CAUSE), pageCount: pages.length, newCount, first },
      { kind: first.kind, is_new: Boolean(newCount) },
    );
  }
  for (const { page, finding } of comparison?.mended ?? []) {
    const kind = kindOf(finding);
    addItem('mended', { ...finding, picture: undefined, page, kind, isNew: null }, { kind });
  }
  for (const page of report.pages) {
    const { url, error, errorData, errorSentence, incomplete, linkedFrom, states, findings } = page;
    addItem(
      'pages',
      {
        url,
        error,
        errorData,
        errorSentence,
        incomplete,
        linkedFrom,
        states,
        findingCount: findings.length,
        ...notesOn(page),
      },
      { has_gap: hasGap(page) },
    );
    if (page.screenshot) page.screenshot = addFile('screenshot', bytesOf(page.screenshot));
  }
  if (patch) addFile('patch', patchBase64 ? Buffer.from(patchBase64, 'base64') : Buffer.from(patch));
  addFile('report', await packed(report));
  if (comparison) addFile(CARRIED_FILE, await packed(comparison.carried));

  const countOf = (kind: Kind): number => all.filter((finding) => finding.kind === kind).length;
  const untested = comparison?.carried.pages.flatMap(({ findings }) => findings.map(kindOf)) ?? [];
  const summary: Summary = {
    errorCount: countOf('ERROR'),
    warningCount: countOf('WARNING'),
    questionCount: countOf('QUESTION'),
    newCount: comparison ? all.filter(({ isNew, kind }) => isNew && kind !== 'QUESTION').length : null,
    mendedCount: comparison ? counts.mended : null,
    untestedErrorCount: untested.filter((kind) => kind === 'ERROR').length,
    untestedWarningCount: untested.filter((kind) => kind === 'WARNING').length,
    failedPageCount: report.pages.filter(({ error }) => error !== undefined).length,
    incompletePageCount: report.pages.filter(({ error, incomplete }) => error === undefined && incomplete).length,
    overLimitPageCount: report.overLimit ?? 0,
    stateCount: report.pages.flatMap(({ states = [] }) => states).length,
    isPartial: Boolean(report.partial),
    hasScreenshot: files.some(({ name }) => name === 'screenshot'),
    hasPatch: Boolean(patch),
  };
  return { summary, items, files };
}
