import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import type { Matcher } from './matcher.js';
import { type Project, withoutAssets } from './project.js';
import { isInOutputFolder } from './project-files.js';
import type { Template } from './template.js';

// A page that someone wrote by hand may fit a layout that lies beside it. So a local file counts as a build's output
// only if more than that speaks for it.

export interface MakingSearch {
  /** The local file at the page's address, or else the response. */
  file: SourceFile;
  /** What the browser received. */
  text: string;
  files: SourceFiles;
  project: Project;
  matcher: Matcher;
}

/** How a page was made from its sources. */
export interface Making {
  /** The plain page that it is a copy of. */
  original?: Template;
  /** The file at its address is a template, which the server has rendered. */
  isOwnTemplate: boolean;
  isBuilt: boolean;
}

const GENERATOR = /<meta name=["']?generator["']? content=["']?(hugo|jekyll|eleventy|zola|hexo|pelican|mkdocs)/i;
/** So many elements of a page are enough to tell whether templates have made it. */
const SAMPLE = 40;
/** The share of those that must have a source: in any folder, and in one that is known for a build's. */
const LEAST_SHARE = { anywhere: 0.5, inOutput: 0.25 };

function surveyOf(matcher: Matcher): { hasLayout: boolean; share: number } {
  const { page } = matcher;
  const body = page.findIndex(({ name, kind }) => name === 'body' && kind === 'start');
  const elements = [...page.keys()].filter((position) => position > body && page[position]?.offset !== undefined);
  const sample = elements.filter((_, index) => index % Math.ceil(elements.length / SAMPLE) === 0);
  const found = sample.filter((position) => matcher.originsAt(position).length > 0);
  const hasLayout = body >= 0 && (matcher.hasLayoutAt(0) || matcher.hasLayoutAt(body));
  return { hasLayout, share: found.length / Math.max(sample.length, 1) };
}

/** Nothing for a page that is its own source. */
export function makingOf({ file, text, files, project, matcher }: MakingSearch): Making | undefined {
  const { path, obstacle } = file.facts;
  const hasGenerator = GENERATOR.test(text);
  const own = project.templateIn(file);
  if (own) {
    const isRendered = own.codes.length > 0 && withoutAssets(own.text) !== withoutAssets(text);
    return isRendered ? { isOwnTemplate: true, isBuilt: hasGenerator } : undefined;
  }

  const { hasLayout, share } = surveyOf(matcher);
  const isTemplated = hasLayout && share >= LEAST_SHARE.anywhere;
  const original = isTemplated ? undefined : project.originalOf(text, file);
  if (path === undefined) return { original, isOwnTemplate: false, isBuilt: hasGenerator };

  const isOutput =
    (files.areEditsBuilt && obstacle === 'generated') || files.roots.some((root) => isInOutputFolder(root, path));
  if (isOutput && original) return { original, isOwnTemplate: false, isBuilt: true };
  const hasSources = hasLayout || share >= LEAST_SHARE.inOutput;
  return isTemplated || ((isOutput || hasGenerator) && hasSources)
    ? { isOwnTemplate: false, isBuilt: true }
    : undefined;
}
