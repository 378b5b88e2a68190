import { realpath } from 'node:fs/promises';
import type { TraceContext } from '../../context.js';
import { isInside } from '../../paths.js';
import type { SourceFile } from '../../source-file.js';
import { changesBetween } from '../../text-changes.js';
import type { DocumentHead } from '../document-head.js';
import { HtmlHead } from '../html/head.js';
import type { ServedDocument } from '../html/served-document.js';
import { makingOf } from './making.js';
import { MarkdownTag } from './markdown-tag.js';
import { Matcher, type Origin, TagIndex } from './matcher.js';
import { pageTokensOf } from './page-tokens.js';
import { Project } from './project.js';
import { TemplateTag } from './tag.js';

/** A message need not count further. */
const MOST_COPIES = 100;

const known = new WeakMap<ServedDocument, Promise<RenderedPage | undefined>>();

/** A page that a build or a server has made from files under the root. */
export class RenderedPage {
  readonly project: Project;
  /** A build has written its files, and so its sheets are copies too. */
  readonly isBuilt: boolean;
  private readonly matcher: Matcher;
  private readonly markupFile: () => SourceFile;
  /** By the offsets of the start tags in the markup. */
  private readonly positions = new Map<number | undefined, number>();

  /** `markupFile` gives the markup as a version of what the first load had. */
  constructor(project: Project, matcher: Matcher, markupFile: () => SourceFile, isBuilt: boolean) {
    this.project = project;
    this.matcher = matcher;
    this.markupFile = markupFile;
    this.isBuilt = isBuilt;
    for (const [position, { offset }] of matcher.page.entries())
      if (offset !== undefined) this.positions.set(offset, position);
  }

  get head(): DocumentHead | undefined {
    const head = this.matcher.page.find(({ kind, name }) => kind === 'start' && name === 'head');
    const tag = this.tagAt(head?.offset);
    return tag instanceof TemplateTag && tag.element.endTag ? new HtmlHead(tag) : undefined;
  }

  /** For the element whose start tag is at an offset of the markup. */
  tagAt(offset: number | undefined): TemplateTag | MarkdownTag | undefined {
    const [origin, other] = this.originsAt(offset);
    if (!origin || other || offset === undefined) return undefined;
    const { name, markdown } = origin.template.startAt(origin.token);
    const rendering = {
      file: this.project.files.get(origin.template) as SourceFile,
      // The id comes from the page, so that it stays the same even if a later load finds no tag.
      stableId: /^(html|head|body)$/.test(name) ? name : this.markupFile().stableIdAt(offset),
      count: () => this.matcher.countOf(origin, MOST_COPIES),
    };
    return markdown ? new MarkdownTag(origin, rendering) : new TemplateTag(origin, rendering);
  }

  fileAt(offset: number | undefined): SourceFile | undefined {
    const [template, other] = new Set(this.originsAt(offset).map((origin) => origin.template));
    return template && !other ? this.project.files.get(template) : undefined;
  }

  private originsAt(offset: number | undefined): Origin[] {
    const position = this.positions.get(offset);
    return position === undefined ? [] : this.matcher.originsAt(position);
  }
}

/** Nothing if the page's sources can't be under the root: there is none, or it is the checked folder itself. */
async function projectFor({ files, addresses }: TraceContext, url: string): Promise<Project | undefined> {
  if (addresses.checkedFolder === undefined)
    return addresses.isServedFromRoot && addresses.obstacleAt(url) !== 'other-site'
      ? Project.of(files, undefined)
      : undefined;
  const folder = await realpath(addresses.checkedFolder);
  return files.roots.every((root) => isInside(folder, root)) ? undefined : Project.of(files, folder);
}

function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

async function findRenderedPage(
  context: TraceContext,
  { source, response }: ServedDocument,
): Promise<RenderedPage | undefined> {
  if (!source || !response || source.markup.isXml) return undefined;
  const project = await projectFor(context, source.url);
  if (!project || project.isEmpty) return undefined;
  const { files, addresses } = context;
  const { text } = response;
  const { file } = source;
  const tokens = pageTokensOf(text);
  const ofTemplates = new Matcher(project.index, tokens);
  const making = makingOf({ file, text, files, project, matcher: ofTemplates });
  if (!making) return undefined;
  const { original, isOwnTemplate, isBuilt } = making;
  const matcher = original ? new Matcher(new TagIndex([original]), tokens) : ofTemplates;
  // The next build would undo an edit of the page's own file.
  if (file.facts.path !== undefined && !isOwnTemplate) file.facts.obstacle = 'generated';

  const first = isOwnTemplate ? await files.response(source.url, addresses, text) : file;
  const markupFile = lazily(() =>
    first.with(changesBetween(first.text, text).map((change) => ({ ...change, file: first }))),
  );
  return new RenderedPage(project, matcher, markupFile, isBuilt);
}

/** Nothing for a page that is its own source, or whose sources are not under the root. */
export function renderedPageOf(context: TraceContext, served: ServedDocument): Promise<RenderedPage | undefined> {
  if (!known.has(served)) known.set(served, findRenderedPage(context, served));
  return known.get(served) as Promise<RenderedPage | undefined>;
}
