import { isInside } from '../../paths.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { codeIn } from './code.js';
import { TagIndex } from './matcher.js';
import { listProjectFiles, type ProjectFiles } from './project-files.js';
import { isMarkdown, Template } from './template.js';

/** In characters. Nobody writes a longer template. */
const LONGEST = 500_000;

/** What all the versions of a run's files share. They have one list of roots. */
interface RunCache {
  listing: Promise<ProjectFiles>;
  /** By the ids of the files, for the text that each had last. */
  templates: Map<string, Template>;
}

const runs = new WeakMap<SourceFiles['roots'], RunCache>();
const projects = new WeakMap<SourceFiles, Map<string | undefined, Promise<Project>>>();

/** A whole document with no code is either a build's output or is sent as it is. So is any in `public`, whatever it holds. */
function isPlainPage({ text, facts: { id, patchName } }: SourceFile): boolean {
  const isWhole = !isMarkdown(id) && /<(!doctype|html)/i.test(text) && /<\/(body|html)/i.test(text);
  return isWhole && (/(^|\/)public\/.*\.html$/.test(patchName) || codeIn(text, id).length === 0);
}

/** A development server or a bundler adds its scripts and sheets to a page. */
export const withoutAssets = (text: string): string => text.replace(/<script\b.*?<\/script>|<link\b[^>]*>|\s+/gis, '');

async function readAll(files: SourceFiles, paths: readonly string[]): Promise<SourceFile[]> {
  const read: SourceFile[] = [];
  for (const path of paths) {
    const file = await files.local(path);
    if (file && file.text.length <= LONGEST && file.facts.obstacle !== 'generated') read.push(file);
  }
  return read;
}

/** The sources of a site, in one version of its files. */
export class Project {
  readonly files = new Map<Template, SourceFile>();
  readonly index: TagIndex;
  private readonly cache: RunCache;
  private readonly plainPages = new Map<string, SourceFile[]>();
  private readonly readSheets: () => Promise<SourceFile[]>;
  private knownSheets: Promise<SourceFile[]> | undefined;

  private constructor(cache: RunCache, sources: readonly SourceFile[], readSheets: () => Promise<SourceFile[]>) {
    this.cache = cache;
    this.readSheets = readSheets;
    const templates: Template[] = [];
    for (const file of sources) {
      const key = isPlainPage(file) ? withoutAssets(file.text) : undefined;
      if (key === undefined) templates.push(this.templateOf(file));
      else this.plainPages.set(key, [...(this.plainPages.get(key) ?? []), file]);
    }
    this.index = new TagIndex(templates);
  }

  /** `checkedFolder` holds the pages, and so none of their sources. */
  static of(files: SourceFiles, checkedFolder: string | undefined): Promise<Project> {
    const cache = runs.get(files.roots) ?? { listing: listProjectFiles(files.roots), templates: new Map() };
    runs.set(files.roots, cache);
    async function read(): Promise<Project> {
      const { templates, sheets } = await cache.listing;
      const isSource = (path: string): boolean => checkedFolder === undefined || !isInside(checkedFolder, path);
      return new Project(cache, await readAll(files, templates.filter(isSource)), () =>
        readAll(files, sheets.filter(isSource)),
      );
    }
    const known = projects.get(files) ?? new Map<string | undefined, Promise<Project>>();
    projects.set(files, known);
    if (!known.has(checkedFolder)) known.set(checkedFolder, read());
    return known.get(checkedFolder) as Promise<Project>;
  }

  get isEmpty(): boolean {
    return this.files.size === 0 && this.plainPages.size === 0;
  }

  get sheets(): Promise<SourceFile[]> {
    this.knownSheets ??= this.readSheets();
    return this.knownSheets;
  }

  templateIn({ facts }: SourceFile): Template | undefined {
    return [...this.files].find(([, file]) => file.facts.id === facts.id)?.[0];
  }

  /** The one plain page besides `copy` that has this markup, if there is one. */
  originalOf(markup: string, copy: SourceFile): Template | undefined {
    const alike = this.plainPages.get(withoutAssets(markup)) ?? [];
    const [file, other] = alike.filter(({ facts }) => facts.id !== copy.facts.id);
    return file && !other ? this.templateOf(file) : undefined;
  }

  private templateOf(file: SourceFile): Template {
    const { id } = file.facts;
    const known = this.cache.templates.get(id);
    const template = known?.text === file.text ? known : new Template(file.text, id);
    this.cache.templates.set(id, template);
    this.files.set(template, file);
    return template;
  }
}
