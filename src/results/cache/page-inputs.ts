import { PageError } from '../../browser/page-error.js';
import type { CheckedPage, CheckRequest } from '../../checker/check-target.js';
import type { Checker } from '../../checker/checker.js';
import { variantsOf } from '../../checker/variants.js';
import type { Target } from '../../config/target.js';
import { variantNameOf } from '../../config/variant-names.js';
import { type Site, siteOf } from '../../targets/asset-paths.js';
import { readPageFile } from '../../targets/local-page.js';
import { digestOf, digestOfBytes } from './digest.js';
import type { Inputs } from './entry.js';
import { LoadRecord } from './load-record.js';
import { type LocalFiles, MISSING } from './local-files.js';
import { sourcePathsOf } from './source-paths.js';

/** Markup without any of these runs no script, and so shows the same for as long as its files are the same. */
const MAY_RUN_SCRIPT = /[<:](script|i?frame|object|embed)\b|[\s/"']on\w+\s*=|xml-stylesheet|refresh/i;

type Digests = Record<string, string>;

/** Nothing if one of them has no digest. */
async function digestsOf(
  names: Iterable<string>,
  digestFor: (name: string) => Promise<string | undefined>,
): Promise<Digests | undefined> {
  const digests: [string, string][] = [];
  for (const name of names) {
    const digest = await digestFor(name);
    if (digest === undefined) return undefined;
    digests.push([name, digest]);
  }
  return Object.fromEntries(digests);
}

async function areCurrent(
  digests: Digests,
  digestFor: (name: string) => Promise<string | undefined>,
): Promise<boolean> {
  for (const [name, digest] of Object.entries(digests)) if ((await digestFor(name)) !== digest) return false;
  return true;
}

/** Notes what the pages of a run rest on, and tells whether what an earlier run noted still holds. */
export class PageInputs {
  private readonly checker: Checker;
  private readonly files: LocalFiles;
  private readonly maps = new Map<string, Promise<string | undefined>>();

  constructor(checker: Checker, files: LocalFiles) {
    this.checker = checker;
    this.files = files;
  }

  /** For a page that has just been checked. Nothing if any of them is in doubt. */
  async of(target: Target, { open }: CheckRequest, record: LoadRecord, page: CheckedPage): Promise<Inputs | undefined> {
    const { files } = this;
    const hasFindings = page.findings.length > 0;
    const served = await this.servedTo(target, record, hasFindings);
    const paths = [...(target.kind === 'file' ? [target.path] : []), ...sourcePathsOf(page)];
    const sources = await digestsOf(paths, (path) => files.digestOfUsed(path));
    if (record.isInDoubt || !served || !sources) return undefined;
    const maps = await digestsOf(hasFindings ? record.sourceMaps : [], (url) => this.digestOfMap(url, target));
    const needsProject = hasFindings && this.checker.settings.cache;
    const project = needsProject ? await files.digestOfProject(open.files, open.siteFolder) : undefined;
    if (!maps || (needsProject && project === undefined)) return undefined;
    return { renderings: record.renderings, exchanges: [...record.exchanges.values()], served, maps, sources, project };
  }

  /**
   * `isWatched` says that the inputs are from this session of watching. It asks only what a saved file has affected, so
   * a local page is not loaded to see whether its scripts now do something else.
   */
  async areUnchanged(target: Target, request: CheckRequest, inputs: Inputs, isWatched: boolean): Promise<boolean> {
    const { files, checker } = this;
    const { open } = request;
    if (!(await areCurrent(inputs.sources, (path) => files.digestOfUsed(path)))) return false;
    if (inputs.project !== undefined && !isWatched) {
      if (inputs.project !== (await files.digestOfProject(open.files, open.siteFolder))) return false;
    }
    if (!(await areCurrent(inputs.maps, (url) => this.digestOfMap(url, target)))) return false;
    if (target.kind === 'remote')
      return checker.http.pace.keep(target.url, () => this.loadsAlike(target, request, inputs));

    const local = await this.localPageOf(target);
    if (!local || !(await areCurrent(inputs.served, (path) => files.digestOfServed(local.site, path)))) return false;
    const isStatic = inputs.exchanges.length === 0 && !MAY_RUN_SCRIPT.test(local.markup);
    const needsLoad = checker.settings.pageOptions(target).setUp !== undefined || !(isWatched || isStatic);
    return !needsLoad || this.loadsAlike(target, request, inputs);
  }

  /** Loads the page in each variant. What the check loaded later, and this load does not, is requested by itself. */
  private async loadsAlike(target: Target, { open }: CheckRequest, inputs: Inputs): Promise<boolean> {
    const { checker } = this;
    const options = checker.settings.pageOptions(target);
    const { selection, setUp } = options;
    const record = new LoadRecord(target, checker.http);
    const variants = variantsOf(options);
    for (const variant of variants) {
      const page = await checker.open(target, { ...open, ...variant, selection, setUp, observer: record });
      const name = variantNameOf(variant);
      const looksAlike = record.renderings[name] === inputs.renderings[name] && !page.hasMovedOn;
      if (looksAlike && variant === variants.at(-1))
        record.toRepeat = inputs.exchanges.flatMap(({ request }) => request ?? []);
      await page.close();
      if (!looksAlike) return false;
    }
    const known = new Set([...Object.keys(inputs.served), ...inputs.exchanges.map(({ id }) => id)]);
    const requested = [...record.served.keys(), ...record.exchanges.keys()];
    return (
      !record.isInDoubt &&
      requested.every((each) => known.has(each) || record.fonts.has(each)) &&
      inputs.exchanges.every(({ id, answer }) => record.exchanges.get(id)?.answer === answer)
    );
  }

  private async localPageOf(target: Target): Promise<{ site: Site; markup: string } | undefined> {
    if (target.kind !== 'file') return undefined;
    const page = await readPageFile(target.path).catch(() => undefined);
    const { boundary } = this.checker.settings;
    return page && { site: { ...siteOf(target.path, target.root, page.markup), boundary }, markup: page.markup };
  }

  private async servedTo(target: Target, record: LoadRecord, withMaps: boolean): Promise<Digests | undefined> {
    if (target.kind !== 'file') return {};
    const local = await this.localPageOf(target);
    if (!local) return undefined;
    const pathnames = [...record.served.keys()];
    const maps = withMaps ? pathnames.filter((path) => /\.(css|m?js)$/.test(path)).map((path) => `${path}.map`) : [];
    return digestsOf([...pathnames, ...maps], async (pathname) => {
      const digest = await this.files.digestOfServed(local.site, pathname);
      const hadFile = record.served.get(pathname);
      return hadFile === undefined || hadFile === (digest !== MISSING) ? digest : undefined;
    });
  }

  private digestOfMap(url: string, { home }: Target): Promise<string | undefined> {
    const read = (): Promise<string | undefined> =>
      this.checker.http.get(url, home, { mayGoOnTo: () => false }).then(
        ({ bytes }) => digestOfBytes(bytes),
        (error) => (error instanceof PageError && error.facts.status ? digestOf(error.facts.status) : undefined),
      );
    if (!this.maps.has(url)) this.maps.set(url, read());
    return this.maps.get(url) as Promise<string | undefined>;
  }
}
