import type { ClueSearch } from '../components/framework.js';
import { cluesFromPositions, type Positioned } from '../components/positions.js';
import type { ServedDocument } from '../html/served-document.js';
import { attributeNamed } from '../source-tag.js';
import { hasNameOf } from '../tree/likeness.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import { type Template, type TreeElement, templateOf } from '../tree/template.js';

// For its toolbar, the development server writes the place of each tag into two attributes.

/** The compiler notes the place of the first child's name or text, which is at most this far into the content. */
const LONGEST_LEAD = '<!--'.length;
/** Those that it leaves without a note. */
const UNNOTED = /^(html|head|title|meta|base|link|script|style|noscript|template)$/;

/** The toolbar takes them off the elements, so the response is read too. */
function noteOn(node: PageNode, name: string, served: ServedDocument): string | undefined {
  const tag = served.tagInSequence(node.sequence);
  const span = tag && attributeNamed(tag, name)?.valueSpan;
  return span ? tag.file.text.slice(span.start, span.end) : node.attributes.get(name);
}

function tagsAt({ file, elements }: Template, place: string | undefined, node: PageNode): TreeElement[] | undefined {
  const [line = 1, column = 1] = place?.split(':').map(Number) ?? [];
  // This stands for a place that is not known, as that of a table whose first child is implied.
  if (line === 1 && column === 1) return undefined;
  const offset = (file.lineStarts[line - 1] ?? Number.NaN) + column - 1;
  return elements.filter((tag) => {
    const distance = offset - tag.startTag.end;
    const isThere =
      offset === tag.start + 1 || (tag.end > tag.startTag.end && distance >= -1 && distance <= LONGEST_LEAD);
    return isThere && !tag.isComponent && hasNameOf(tag, node);
  });
}

export function astroCluesOf({ project, nodes, served }: ClueSearch): Map<PageNode, Clue> {
  const tags = project.components.flatMap(({ template }) => template.elements);
  const isAstro = (tag: TreeElement): boolean => templateOf(tag).file.facts.id.endsWith('.astro');
  if (!tags.some(isAstro)) return new Map();
  const positioned: Positioned[] = [];
  const others: PageNode[] = [];
  for (const node of nodes) {
    const template = project.templateAt(noteOn(node, 'data-astro-source-file', served));
    if (template)
      positioned.push({ node, template, tags: tagsAt(template, noteOn(node, 'data-astro-source-loc', served), node) });
    else if (!UNNOTED.test(node.name)) others.push(node);
  }
  const clues = cluesFromPositions(positioned);
  // An element with no note comes from Markdown, an island, a library or a script.
  const unnoted: Clue = { tags: new Set(tags.filter((tag) => !isAstro(tag) || tag.rendersAs)), mayBeOther: true };
  for (const node of positioned.length > 0 ? others : []) clues.set(node, unnoted);
  return clues;
}
