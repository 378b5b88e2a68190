import { JSDOM } from 'jsdom';
import { editTag } from '../../src/source/adapters/edit-tag.js';
import { TagMatcher } from '../../src/source/adapters/tree/matcher.js';
import type { PageNode } from '../../src/source/adapters/tree/page-node.js';
import { TreeTag } from '../../src/source/adapters/tree/tag.js';
import { type Template, templateOf } from '../../src/source/adapters/tree/template.js';
import { SourceFile } from '../../src/source/source-file.js';

export const fileWith = (name: string, text: string): SourceFile =>
  new SourceFile({ id: `/${name}`, path: `/${name}`, name, patchName: name, urls: new Set() }, text);

/** The template's text with an edit made to its first tag of that name, or else the code of the refusal. */
export function editedIn({ elements, file }: Template, name: string, edit: object): string {
  const tag = new TreeTag(
    elements.find((each) => each.name === name),
    { stableId: '', count: 1 },
  );
  try {
    return file.with(editTag({ ...edit, element: tag })).text;
  } catch (error) {
    if (!error.reason) throw error;
    return error.reason.code;
  }
}

function nodesOf(html: string): Map<Element, PageNode> {
  const nodes = new Map<Element, PageNode>();
  for (const element of new JSDOM(html).window.document.querySelectorAll('*')) {
    const texts = [...element.childNodes].filter(({ nodeName }) => nodeName === '#text');
    const node = {
      name: element.localName,
      attributes: new Map([...element.attributes].map(({ name, value }) => [name, value])),
      text: texts.map(({ nodeValue }) => nodeValue.replace(/\s+/g, '')).join(''),
      parent: nodes.get(element.parentElement),
      children: [],
      sequence: nodes.size,
    };
    node.parent?.children.push(node);
    nodes.set(element, node);
  }
  return nodes;
}

/** For each element of a page that a selector matches: its tag's place and those of its uses, or `?`. */
export function placesIn(html: string, selector: string, options: ConstructorParameters<typeof TagMatcher>[0]) {
  const matcher = new TagMatcher(options);
  const placeOf = (tag): string => {
    const { file, line } = templateOf(tag).file.locationAt(tag.start);
    return `${file}:${line}`;
  };
  return [...nodesOf(html)]
    .filter(([element]) => element.matches(selector))
    .map(([, node]) => {
      const tags = matcher.tagsOf(node);
      return tags.length === 1 ? [tags[0], ...matcher.usesOf(node, tags[0])].map(placeOf).join(' < ') : '?';
    });
}
