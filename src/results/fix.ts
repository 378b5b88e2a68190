import type { NoFix } from '../audit/no-fix.js';
import type { CheckedPage } from '../checker/check-target.js';
import { loadSettings, type Settings, type Targets } from '../config/check-options.js';
import type { FixOptions } from '../config/fix-options.js';
import type { Target } from '../config/target.js';
import { annotate, uncoveredIn, unseenIn } from '../fix/annotate.js';
import { buildFolderFor } from '../fix/verify/verifiers/build.js';
import { runBuildCommand } from '../fix/verify/verifiers/build-command.js';
import { patchOf } from '../fix/write/diffs.js';
import { maskedPatch } from '../fix/write/joint-patch.js';
import { writeEdited } from '../fix/write/write.js';
import { published, reworded, worded } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { loadTranslator } from '../messages/translator.js';
import { nameOfPath } from '../source/paths.js';
import { Refusal } from '../source/refusal.js';
import type { SourceFile } from '../source/source-file.js';
import { expandTargets } from '../targets/targets.js';
import { localised, translatingWith } from './localise.js';
import type { FileReport, FixReport } from './report.js';
import { Run } from './run.js';

/** A new sheet is written before the pages that link to it. */
const inWritingOrder = (files: Iterable<SourceFile>): SourceFile[] =>
  [...files]
    .filter(({ text, original }) => text !== original.text)
    .sort(
      (one, other) =>
        Number(other.facts.isNew ?? false) - Number(one.facts.isNew ?? false) ||
        (one.facts.id < other.facts.id ? -1 : 1),
    );

/** A page that no edit bears on has not been loaded again, and its findings are those of the first report. */
function withoutFixes(page: CheckedPage): CheckedPage {
  const copies = new Map(
    page.findings.map((finding) => {
      const { fix, noFix, noFixCode, noFixData, ...rest } = finding;
      return [finding, rest];
    }),
  );
  const cases = page.trace?.cases.map((each) => ({ ...each, finding: each.finding && copies.get(each.finding) })) ?? [];
  return { ...page, findings: [...copies.values()], trace: page.trace && { ...page.trace, cases } };
}

async function isAnyMissing(targets: Targets): Promise<boolean> {
  return (await expandTargets([targets].flat().map(String))).some(({ kind }) => kind === 'invalid');
}

/** Brings the checked folder up to date with its sources. */
async function rebuild({ build, root, signal = new AbortController().signal, onMessage }: Settings): Promise<void> {
  const failure = build === undefined ? undefined : await runBuildCommand(build, buildFolderFor(root), signal);
  if (failure !== undefined) onMessage(published(failure));
}

type Running = <Result>(settings: Settings, work: (run: Run) => Promise<Result>) => Promise<Result>;
type Fixed = { report: FixReport; patch: Buffer };

async function fixIn(running: Running, options: FixOptions): Promise<Fixed> {
  const settings = await loadSettings({ ...options, updateAnswers: false });
  const t = await loadTranslator(settings.locale ?? 'en');
  const { pages, remaining, edited, patchFolder, credentials } = await running(settings, async (run) => {
    const { checked, fixed } = await run.checkAndFix(options.suggestions ?? false, { willWrite: !options.dryRun });
    const { files, results, verified, dropped } = fixed;
    await run.learnBytes(inWritingOrder(files.edited.values()));
    const uncovered = uncoveredIn(
      checked.map(({ trace }) => trace),
      verified,
    );
    const found = checked.map((page, index) => ({ ...page, findings: page.findings.concat(uncovered[index] ?? []) }));
    const left = results.map(withoutFixes);
    annotate(
      files,
      left.map(({ trace }) => trace),
      { verified: new Map(), dropped },
    );
    const unproven = left.map((page, index) => ({
      ...page,
      findings: page.findings.concat(unseenIn(index, checked[index] as CheckedPage, { results, verified })),
    }));
    const [pages = [], remaining = []] = [found, unproven].map((each) =>
      each.map((page) => localised(run.reportOf(page), t)),
    );
    return {
      pages,
      remaining,
      edited: inWritingOrder(files.edited.values()),
      patchFolder: nameOfPath(files.patchFolder),
      credentials: run.credentials,
    };
  });

  // The fixes were verified together, so a local file is not written without a response that goes with it.
  const onlyPatches = options.dryRun || edited.some(({ facts }) => !facts.path);
  const files: FileReport[] = [];
  /** By their paths, as several addresses may lead to one file. */
  const patches = new Map<string, Buffer>();
  for (const file of edited) {
    let reason: NoFix | undefined;
    try {
      const patch = patchOf([file]);
      const masked = file.facts.path ? patch : maskedPatch(patch, (text) => credentials.redactPatch(text, true));
      if (patches.get(file.facts.patchName)?.equals(masked) === false)
        throw new Refusal('same-path', 'It has the same path as another address, whose changes are in the patch');
      reason = onlyPatches ? undefined : await writeEdited(file);
      if (!reason) patches.set(file.facts.patchName, masked);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reason = error.reason;
    }
    const name = credentials.redact(file.facts.name);
    if (!reason) {
      files.push({ file: name, status: onlyPatches ? 'inPatch' : 'written' });
      continue;
    }
    const leftAlone: FileReport = {
      file: name,
      status: 'leftAlone',
      code: reason.code,
      ...worded('reason', msg`${reason.message}.`),
    };
    files.push(reworded(credentials.redact(leftAlone), 'reason', translatingWith(t)));
  }
  if (files.some(({ status }) => status === 'written')) await rebuild(settings);
  const patch = Buffer.concat([...patches.values()]);
  return { report: { formatVersion: 1, pages, remaining, files, patch: patch.toString(), patchFolder }, patch };
}

/** As `fix`, with the patch as bytes too: a file that is not in UTF-8 needs those. */
export function fixWithPatch(targets: Targets, options: FixOptions): Promise<Fixed> {
  return fixIn(async (settings, work) => {
    if (settings.build !== undefined && !options.dryRun && (await isAnyMissing(targets))) await rebuild(settings);
    return Run.with('fix', targets, settings, work);
  }, options);
}

/** As `fix`, for pages that have been found already. */
export async function fixTargets(pages: readonly Target[], options: FixOptions): Promise<FixReport> {
  return (await fixIn((settings, work) => Run.of(pages, [], settings, work), options)).report;
}

/** Checks pages, tries the fixes on them in a browser, and writes those that work. */
export async function fix(targets: Targets, options: FixOptions = {}): Promise<FixReport> {
  return (await fixWithPatch(targets, options)).report;
}
