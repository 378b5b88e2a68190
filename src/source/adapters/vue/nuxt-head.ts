import { stringIn } from '../../escaping.js';
import { type Change, insertionAt } from '../../source-file.js';
import type { Component } from '../components/component.js';
import type { ClueSearch } from '../components/framework.js';
import { HeadTag, titleAddedBy } from '../components/head-tag.js';
import type { SourceTag } from '../source-tag.js';
import type { PageNode } from '../tree/page-node.js';

// Nuxt writes the document itself, and takes its language and its title from `useHead()`.

/** The two tags of a new script are changes of their own, so that several calls share them. */
export function addUseHead(
  { file, script }: Component,
  options: (quoted: (text: string) => string) => string,
): Change[] | undefined {
  const { lineBreak, text } = file;
  const code = script ? text.slice(script.start, script.end).trimEnd() : '';
  const call = `useHead(${options((value) => stringIn(code, value))})${/;\s*$/m.test(code) ? ';' : ''}`;
  if (script) {
    const indent = /^([ \t]*)\S/m.exec(code)?.[1] ?? '';
    return [insertionAt(script.start + code.length, lineBreak.repeat(code ? 2 : 1) + indent + call)];
  }
  // A second script would turn off the `setup` of one in the Options API.
  if (/<script\b/.test(text)) return undefined;
  return [
    { ...insertionAt(0, `<script setup lang="ts">${lineBreak}`), rank: -3 },
    { ...insertionAt(0, call + lineBreak), rank: -2 },
    { ...insertionAt(0, `</script>${lineBreak}${lineBreak}`), rank: -1 },
  ];
}

export function nuxtHeadOf({ project, nodes, vnodes }: ClueSearch): Map<PageNode, SourceTag> {
  const tags = new Map<PageNode, SourceTag>();
  const html = nodes[0];
  const head = html?.children.find(({ name }) => name === 'head');
  if (!html || !head || !nodes.some(({ attributes }) => attributes.get('id') === '__nuxt')) return tags;
  const files = new Set(vnodes.map(({ file }) => file ?? ''));
  const shown = [...files].flatMap((file) => project.componentsAt(file));
  const shownAt = (pattern: RegExp): Component | undefined =>
    shown.findLast(({ file }) => pattern.test(`/${file.facts.patchName}`));
  const app = shownAt(/\/app\.vue$/);
  const page = shownAt(/\/pages\/(?!.*components\/)/) ?? app;
  const outermost = app ?? shownAt(/\/layouts\//) ?? page;
  if (outermost) {
    const tag = new HeadTag(outermost.file, 'html', (edit) => {
      const lang = edit.kind === 'attribute' && edit.name === 'lang' && !html.attributes.has('lang') && edit.value;
      return lang ? addUseHead(outermost, (quoted) => `{ htmlAttrs: { lang: ${quoted(lang)} } }`) : undefined;
    });
    tags.set(html, tag);
  }
  if (page) {
    const tag = new HeadTag(page.file, 'head', (edit) => {
      const title = titleAddedBy(edit);
      return title === undefined ? undefined : addUseHead(page, (quoted) => `{ title: ${quoted(title)} }`);
    });
    tags.set(head, tag);
  }
  return tags;
}
