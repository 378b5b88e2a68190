import type { SourceLocation } from '../audit/finding.js';
import { digest } from '../audit/fingerprint.js';
import { groupBy, kindOf, kinds, untestedLines } from '../audit/grouping.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { Translator } from '../messages/translator.js';
import type { CauseWithPlaces, Place } from '../results/causes.js';
import type { PageReport, Report, RuleHelp } from '../results/report.js';
import { incompleteNoteOf } from './incomplete-note.js';
import { jsonPieces } from './pieces.js';
import { linkTo } from './pretty-source.js';
import { ArtifactChanges } from './sarif-fixes.js';
import { artifactOf, physicalLocationOf } from './sarif-location.js';
import { linesOfNote, partialNoteOf, remarksOf, runNotesOf } from './summary.js';
import { addressOf, countOf, gapsOf, listOfPages, nameOf, notesOn, pagesOf, seenInOf, troubleWith } from './wording.js';

/** GitHub's limits. It refuses a run with more results. */
const MOST_RESULTS = 25_000;
const LONGEST_DESCRIPTION = 1000;
const MOST_TAGS = 10;
const PAGES_LISTED = 20;

const levels = { error: 'error', warning: 'warning', question: 'note' } as const;

/** One result: the findings of one cause at one place in the source. The first stands for all. */
interface Alert extends Place {
  cause: CauseWithPlaces;
  places: Place[];
  at: SourceLocation;
  /** Its turn among those of its cause. */
  turn: number;
}

/** SARIF §3.11.5 and §3.11.6: braces make a placeholder, and brackets a link. */
const messageOf = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

const fileOf = (page: PageReport): string => page.story?.file ?? addressOf(page);

function alertsOf(cause: CauseWithPlaces): Alert[] {
  const keyOf = ({ page, finding: { source, fingerprint } }: Place): string =>
    source ? linkTo(source) : `${page.url} ${fingerprint}`;
  return groupBy(cause.places, keyOf).map((places, turn) => {
    const { page, finding } = places[0] as Place;
    // Code scanning shows no result that lacks a location.
    const at = finding.source ?? { file: finding.sourceFile ?? fileOf(page), line: 1, column: 1 };
    return { page, finding, cause, places, turn, at };
  });
}

/** Errors first. Within a kind every cause is told once before any is told twice. */
function mostTelling(alerts: Alert[], most: number): Alert[] {
  if (alerts.length <= most) return alerts;
  const rankOf = ({ cause }: Alert): number => kinds.indexOf(kindOf(cause));
  return alerts.toSorted((one, other) => rankOf(one) - rankOf(other) || one.turn - other.turn).slice(0, most);
}

/** A declaration or a component is known by its own line, as the elements that it is behind come and go. */
function identityOf({ page, finding, at }: Alert): string {
  const isShared = finding.elementSource || finding.madeBy || at.file !== (page.redirectedTo ?? addressOf(page));
  const line = isShared && /^> *\d+ \|(.*)/m.exec(finding.codeFrame ?? '')?.[1];
  return line ? digest(line.trim()) : finding.fingerprint;
}

/** Results are told apart by rule, file and this hash, so twins are numbered from the top of their file. */
function hashesOf(alerts: readonly Alert[]): Map<Alert, string> {
  const hashes = new Map<Alert, string>();
  const keyOf = (alert: Alert): string => `${alert.finding.rule} ${artifactOf(alert.at.file).uri} ${identityOf(alert)}`;
  for (const twins of groupBy(alerts, keyOf)) {
    twins.sort((one, other) => one.at.line - other.at.line || one.at.column - other.at.column);
    for (const [index, alert] of twins.entries()) hashes.set(alert, `${identityOf(alert)}:${index + 1}`);
  }
  return hashes;
}

function descriptorOf(t: Translator, { id, summary, why, criteria }: RuleHelp): object {
  const wcag = criteria.length > 0 ? `WCAG ${criteria.join(', ')}` : t('Good practice that no WCAG criterion demands.');
  const help = [why, wcag, t('"curbcut explain {0}" gives examples.', id)].filter(Boolean).join('\n\n');
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: { text: messageOf(why || summary).text.slice(0, LONGEST_DESCRIPTION) },
    help: messageOf(help),
    defaultConfiguration: { level: criteria.length > 0 ? 'error' : 'warning' },
    properties: { tags: ['accessibility', ...new Set(criteria.map((each) => `wcag-${each}`))].slice(0, MOST_TAGS) },
  };
}

function* resultsOf(t: Translator, alerts: readonly Alert[], rules: readonly string[]): Generator<object> {
  const hashes = hashesOf(alerts);
  const changes = new ArtifactChanges();
  for (const alert of alerts) {
    const { finding, cause, places, at } = alert;
    const { rule, outcome, criteria, message, selector, html, elementSource, fix } = finding;
    const pages = pagesOf(places);
    const stories = pages.filter(({ story }) => story);
    const inStories = stories.length > 0 ? [t('In Storybook: {0}', listOfPages(t, stories, String))] : [];
    const artifactChanges = fix ? changes.of(fix.diff, at.file) : [];
    yield {
      ruleId: rule,
      ruleIndex: rules.indexOf(rule),
      level: levels[kindOf(finding)],
      message: messageOf([message, ...seenInOf(t, finding), ...inStories].join(' ')),
      locations: [
        {
          physicalLocation: physicalLocationOf(at),
          logicalLocations: [{ fullyQualifiedName: selector, kind: 'element' }],
        },
      ],
      relatedLocations: elementSource && [
        { id: 1, physicalLocation: physicalLocationOf(elementSource), message: messageOf(html) },
      ],
      // `primaryLocationLineHash` is left to GitHub's upload action, which warns of each value that is not its own.
      partialFingerprints: { 'curbcut/v1': hashes.get(alert) },
      occurrenceCount: places.length,
      fixes:
        fix && artifactChanges.length > 0
          ? [
              {
                description: messageOf(fix.description),
                artifactChanges,
                properties: { safe: fix.safe, verified: fix.verified },
              },
            ]
          : undefined,
      properties: {
        outcome,
        criteria,
        html,
        cause: cause.id,
        state: finding.state?.name,
        test: finding.test,
        pageCount: pages.length,
        pages: pages.slice(0, PAGES_LISTED).map(({ url }) => url),
      },
    };
  }
}

function invocationOf(report: Report, context: ReportContext, leftOut: number): object {
  const { t } = context;
  const notice = (level: string, text: string): object => ({ level, message: messageOf(text) });
  const unchecked = report.pages.filter(({ error }) => error !== undefined);
  const remarks = remarksOf(report.pages, (page) => [
    ...untestedLines(page.untested).map((line) => t('Untested: {0}', line)),
    ...notesOn(t, page),
  ]);
  const gaps = remarksOf(report.pages, gapsOf);
  const isNothingChecked = unchecked.length > 0 && unchecked.length === report.pages.length;
  return {
    // GitHub takes none of the results of an unsuccessful run. That is right only where they would close true alerts wholesale.
    executionSuccessful: !report.partial && !isNothingChecked,
    toolExecutionNotifications: [
      ...(report.partial ? [notice('error', partialNoteOf(t))] : []),
      ...unchecked.map((page) => ({
        ...notice('error', t('{0} was not checked: {1}', nameOf(page), troubleWith(t, page).join(' '))),
        locations: [{ physicalLocation: { artifactLocation: artifactOf(fileOf(page)) } }],
      })),
      ...incompleteNoteOf(t, report).map((text) => notice('warning', text)),
      ...gaps.map(({ reason, pages }) =>
        notice('warning', `${t('Incomplete: {0}', reason)} (${listOfPages(t, pages, String)})`),
      ),
      ...(leftOut > 0
        ? [
            notice(
              'warning',
              t('Left out to stay within the limit of code scanning: {0}.', countOf(t, leftOut, 'place')),
            ),
          ]
        : []),
      ...remarks.map(({ reason, pages }) => notice('warning', `${reason} (${listOfPages(t, pages, String)})`)),
      ...runNotesOf(report, context, { listsEveryState: true }).map((note) =>
        notice('note', linesOfNote(note).join('\n')),
      ),
    ],
  };
}

function write(report: Report, context: ReportContext, mostResults = MOST_RESULTS): Iterable<string> {
  const { t, causes, helpOf, version } = context;
  const all = causes.flatMap(alertsOf);
  const alerts = mostTelling(all, mostResults);
  const rules = [...new Set([...(report.rules ?? []), ...causes.map(({ rule }) => rule)])].sort();
  const { shard } = report;
  const run = {
    tool: {
      driver: { name: 'Curbcut', semanticVersion: version, rules: rules.map((id) => descriptorOf(t, helpOf(id))) },
    },
    language: t.locale,
    // Uploads of one category replace each other.
    automationDetails: shard && { id: `curbcut/shard-${shard.index}-of-${shard.count}/` },
    invocations: [invocationOf(report, context, all.length - alerts.length)],
    columnKind: 'utf16CodeUnits',
    results: resultsOf(t, alerts, rules),
  };
  return jsonPieces({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** SARIF 2.1.0, within what GitHub code scanning takes. */
export const sarif = { extension: '.sarif', write } satisfies Reporter;
