import { type ClueSearch, NO_TAG } from '../components/framework.js';
import type { Project } from '../components/project.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import type { Template, TreeElement } from '../tree/template.js';
import type { AngularOwner } from './in-page/mark.js';

// Angular tells the component of each element, but not the line.

function templateOfOwner(project: Project, { className, file, host }: AngularOwner): Template | undefined {
  // Without a file, the selector keeps a library's class from being taken for one of the project's.
  const pool = file ? project.componentsAt(file) : project.components.filter(({ selector }) => selector === host);
  const [component, ...others] = pool.filter((each) => each.className === className);
  return others.length === 0 ? component?.template : undefined;
}

const hostsIn = (template: Template | undefined, { host }: AngularOwner): Set<TreeElement> =>
  new Set(template?.elements.filter(({ name }) => name === host));

function clueOf(project: Project, owners: readonly AngularOwner[]): Clue {
  const templates = owners.map((owner) => templateOfOwner(project, owner));
  const first = owners.findIndex(({ file }, index) => file !== undefined || templates[index]);
  const template = templates[first];
  if (!template) return NO_TAG;
  const uses = owners.slice(first).map((owner, step) => hostsIn(templates[first + step + 1], owner));
  const library = owners[first - 1];
  return library
    ? { tags: hostsIn(template, library), isIndirect: true, uses }
    : { tags: new Set(template.elements), uses };
}

export function angularCluesOf({ project, nodes, marks }: ClueSearch): Map<PageNode, Clue> {
  const clues = new Map<PageNode, Clue>();
  const byOwners = new Map<string, Clue>();
  for (const node of nodes) {
    const mark = marks.get(node);
    if (mark?.framework === 'angular') {
      const key = JSON.stringify(mark.owners);
      if (!byOwners.has(key)) byOwners.set(key, clueOf(project, mark.owners));
      clues.set(node, byOwners.get(key) as Clue);
    } else if (node.parent && clues.has(node.parent)) {
      // It is the host of a route's component, or comes from `innerHTML` or from a script.
      clues.set(node, NO_TAG);
    }
  }
  return clues;
}
