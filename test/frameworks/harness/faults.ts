import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding, Report } from '../../../src/node.js';

/** A row of an app's table of planted faults. */
export interface PlantedFault {
  rule: string;
  /** Tells its finding from the others of its rule: a part of the finding's `html`, `selector` or `message`. */
  shows?: string;
  /** From the app's folder. */
  file: string;
  /** Text that starts on the fault's line, and that the file has only once. */
  at: string;
}

/** Each list describes its members in words, so that a failed assertion names them. */
export interface LineScore {
  /** The faults whose findings all have the right line. */
  right: string[];
  /** Those with a finding that has no line, or that is placed only in a response. */
  unplaced: string[];
  /** Those with a finding that names another file or line. */
  wrong: string[];
  /** Those that no finding reports. */
  unreported: string[];
  /** The errors that are in no row, whose lines nothing has checked. */
  unplanted: string[];
  /** Of all the faults, from 0 to 1. */
  shareRight: number;
}

type Pages = Pick<Report, 'pages'>;

const findingsIn = ({ pages }: Pages): Finding[] => pages.flatMap(({ findings }) => findings);

export const errorsIn = (report: Pages): Finding[] =>
  findingsIn(report).filter(({ severity, outcome }) => severity === 'error' && outcome === 'failed');

/** From 0 to 1. */
export const shareRemoved = (before: Pages, after: Pages): number =>
  1 - errorsIn(after).length / errorsIn(before).length;

function lineOf({ file, at }: PlantedFault, folder: string): number {
  const parts = readFileSync(join(folder, file), 'utf8').split(at);
  if (parts.length !== 2) throw new Error(`${file} has ${JSON.stringify(at)} ${parts.length - 1} times, and not once.`);
  return (parts[0] as string).split('\n').length;
}

function reports({ rule, html, selector, message }: Finding, fault: PlantedFault): boolean {
  return rule === fault.rule && [html, selector, message].some((text) => text.includes(fault.shows ?? ''));
}

/** Compares a report's lines with a table. A finding belongs to the first row that it fits. */
export function scoreLines(report: Pages, faults: readonly PlantedFault[], folder: string): LineScore {
  const score: LineScore = { right: [], unplaced: [], wrong: [], unreported: [], unplanted: [], shareRight: 0 };
  const faultOf = (finding: Finding): PlantedFault | undefined => faults.find((fault) => reports(finding, fault));
  for (const fault of faults) {
    const expected = `${fault.file}:${lineOf(fault, folder)}`;
    const findings = findingsIn(report).filter((finding) => faultOf(finding) === fault);
    const given = findings.flatMap(({ source }) =>
      source && !URL.canParse(source.file) ? `${source.file}:${source.line}` : [],
    );
    const wrong = given.find((place) => place !== expected);
    const label = `${fault.rule} at ${expected}`;
    if (findings.length === 0) score.unreported.push(label);
    else if (wrong) score.wrong.push(`${label} is said to be at ${wrong}`);
    else if (given.length < findings.length) score.unplaced.push(label);
    else score.right.push(label);
  }
  const unplanted = errorsIn(report).filter((finding) => !faultOf(finding));
  score.unplanted = unplanted.map(({ rule, html }) => `${rule} ${html}`);
  score.shareRight = score.right.length / faults.length;
  return score;
}
