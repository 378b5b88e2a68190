import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { frameworks } from '../../src/source/adapters/components/frameworks.js';
import { Project } from '../../src/source/adapters/components/project.js';
import { SourceFiles } from '../../src/source/source-files.js';
import { editedIn, placesIn } from '../harness/templates.js';
import { App } from './harness/app.js';
import { PATIENCE } from './harness/suite.js';

// These need the frameworks' compilers, and no browser. The app for Astro has those of Svelte and Vue too.

const apps: Record<string, App> = {};
beforeAll(async () => {
  apps.astro = await App.install('astro');
  apps.angular = await App.install('angular');
}, PATIENCE);
afterAll(() => Promise.all(Object.values(apps).map((app) => app.remove())), PATIENCE);

let count = 0;

async function projectWith(name: string, text: string): Promise<Project> {
  const folder = join(apps[name.endsWith('.ts') ? 'angular' : 'astro'].folder, `case-${count++}`);
  mkdirSync(folder);
  writeFileSync(join(folder, name), text);
  const files = await SourceFiles.within([folder]);
  const { componentsIn } = frameworks.find(({ pattern }) => pattern.includes(name.replace(/.*\./, '.')));
  return new Project(await componentsIn(await files.local(join(folder, name)), files));
}

const angular = (template: string, quote = '`'): string =>
  `/* é */ @Component({ selector: 'a-b', template: ${quote}${template}${quote} })\nexport class A {}\n`;

const alt = (value = 'Pier') => ({ kind: 'attribute', name: 'alt', value });
const text = (words: string) => ({ kind: 'text', text: words });
const button = { kind: 'tag', name: 'button' };

/** In each source, `«old|new»` marks what the edit changes. */
const EDITS: [file: string, source: string, tag: string, edit: object][] = [
  ['A.svelte', '<img width={w} onload={() => a > b}«| alt="&#123;Pier&#125;"» />', 'img', alt('{Pier}')],
  ['A.svelte', '<style lang="scss">\n// $a: {\n</style>\n<img src="a"«| alt="Pier"»>', 'img', alt()],
  ['A.svelte', '<«div|button» class:on>{#if a}<div>A</div>{/if}</«div|button»>', 'div', button],
  ['A.svelte', '<svelte:element this={a > b ? "h1" : "h2"}>«|A»</svelte:element>', 'svelte:element', text('A')],
  ['A.svelte', '<script>export let a;</script><«div|button» on:click><slot /></«div|button»>', 'div', button],
  ['A.astro', '---\nconst é = "<img>";\n---\n<p>😀</p><img src="é" a={{ b: "}" }}«| alt="Pier"»>', 'img', alt()],
  ['A.astro', '<img {width} class=`a > b` onload={() => a > b}«| alt="Pier"» />', 'img', alt()],
  ['A.astro', '<«div|button»>😀{a && <div>A</div>}</«div|button»>', 'div', button],
  ['A.astro', '<table>{a && <tr><td><img src="a"«| alt="Pier"»></td></tr>}</table>', 'img', alt()],
  ['A.astro', '<h2« />|>A &amp; B</h2>»', 'h2', text('A & B')],
  ['A.vue', '<script setup>/* 😀 */</script>\n<template><img src="a"«| alt="Pier"»></template>', 'img', alt()],
  ['a.ts', angular('<img src="a" (load)="a > b"«| alt="A &#96;b&#96; &#92;"»>'), 'img', alt('A `b` \\')],
  ['a.ts', angular('<img src="a"«| alt="Ann&#39;s"»>', "'"), 'img', alt("Ann's")],
  ['a.ts', angular('@if (a) { <h2>«|a&#64;b &#123;&#125;»</h2> }'), 'h2', text('a@b {}')],
  ['a.ts', angular('<«div|button» (click)="go()">A</«div|button»>'), 'div', button],
];

const LAYOUTS: Record<string, (source: string) => string> = {
  plain: (source) => source,
  CRLF: (source) => `${source}\n`.replaceAll('\n', '\r\n'),
};

for (const [layout, laidOut] of Object.entries(LAYOUTS)) {
  test.each(EDITS)(`${layout} %s: %j`, async (name, source, tag, edit) => {
    const [before, after] = ['$1', '$2'].map((side) => laidOut(source.replace(/«(.*?)\|(.*?)»/g, side)));
    const { components } = await projectWith(name, `\ufeff${before}`);
    expect(editedIn(components[0].template, tag, edit)).toBe(after);
  });
}

test.each([
  ['A.svelte', '<img {alt}>', 'expression'],
  ['A.svelte', '<img alt="A {b}">', 'expression'],
  ['A.svelte', '<img {...rest}>', 'expression'],
  ['A.svelte', '{#each all as a}<img src="a">{/each}', 'repeated'],
  ['A.astro', '<img alt={a}>', 'expression'],
  ['A.astro', '{all.map(() => <img src="a" />)}', 'repeated'],
  ['a.ts', angular('<img [attr.alt]="a">'), 'expression'],
  ['a.ts', angular('<img alt="{{ a }}">'), 'expression'],
  ['a.ts', angular('@for (a of all; track a) { <img src="a"> }'), 'repeated'],
  ['a.ts', angular('<img>', '"'), 'unsupported-edit'],
])('%s: an alt for %j is refused as %s', async (name, source, code) => {
  const { components } = await projectWith(name, source);
  expect(editedIn(components[0].template, 'img', alt())).toBe(code);
});

test.each([
  ['A.svelte', '{#if a}\n<img src="a.png">\n{:else}\n<img src="b.png">\n{/if}\n<img src={c}>'],
  ['A.svelte', '{#await a}\n<img src="a.png">\n{:then b}\n<img src="b.png">\n{/await}\n<img src={c}>'],
  ['A.astro', '{a ?\n<img src="a.png" />\n:\n<img src="b.png" />\n}\n<img src={c}>'],
  ['a.ts', '@if (a) {\n<img src="a.png">\n} @else {\n<img src="b.png">\n}\n<img [src]="c">'],
  ['a.ts', '@switch (a) { @case (1) {\n<img src="a.png">\n} @default {\n<img src="b.png">\n} }\n<img [src]="c">'],
  [
    'a.ts',
    '\n<img *ngIf="a" src="a.png">\n<ng-container *ngIf="b">\n<img src="b.png">\n</ng-container>\n<img [src]="c">',
  ],
])('%s: the branch that rendered is found in %j, with no help from a development build', async (name, source) => {
  const markup = `<main class="timetable-page">${source}</main>`;
  const { components } = await projectWith(name, name === 'a.ts' ? angular(markup) : markup);
  const page = '<main class="timetable-page"><img src="b.png"><img src="c.png"></main>';
  const places = placesIn(page, 'img', { templates: components.map(({ template }) => template) });
  expect(places.map((place) => place.replace(/.*:/, ''))).toEqual(['4', '6']);
});

test.each([
  ['A.svelte', '{#if a}<img>'],
  ['A.vue', '<template><div><img></template>'],
  ['a.ts', angular('<p></div>')],
])('%s with a syntax error has no component', async (name, source) => {
  expect((await projectWith(name, source)).components).toEqual([]);
});
