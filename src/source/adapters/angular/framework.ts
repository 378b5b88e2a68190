import { dirname, resolve } from 'node:path';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { ownFileAt } from '../../styles/project-files.js';
import type { Component } from '../components/component.js';
import type { Framework } from '../components/framework.js';
import { parsingWith } from '../components/parsing.js';
import { type ComponentClass, componentClassesIn } from './classes.js';
import { angularCluesOf } from './clues.js';
import { parseAngular } from './parse.js';
import type { AngularCompiler } from './syntax.js';

const COMPILER = '@angular/compiler';

/** The page that holds the app is read as if it were a component's template. */
const SHELL: ComponentClass = { className: '', templateUrl: 'index.html', props: { byCode: new Map() } };

const classesOf = parsingWith(COMPILER, [], (file, compiler: AngularCompiler) => ({
  compiler,
  classes: file.facts.id.endsWith('.html') ? [SHELL] : componentClassesIn(file.text),
}));

async function componentsIn(file: SourceFile, files: SourceFiles): Promise<Component[]> {
  const { compiler, classes = [] } = (await classesOf(file)) ?? {};
  const components: Component[] = [];
  for (const { className, selector, templateUrl, template: inline, props } of classes) {
    const external = templateUrl && (await ownFileAt(files, resolve(dirname(file.facts.id), templateUrl)));
    const holder = inline ? file : external;
    const template = holder && compiler && parseAngular(holder, compiler, props, inline);
    if (template) components.push({ file, template, imports: new Map(), className, selector });
  }
  return components;
}

export const angular: Framework = {
  pattern: '**/{!(*.spec|*.test|*.d|*.stories).ts,src/index.html}',
  requires: COMPILER,
  componentsIn,
  cluesOf: angularCluesOf,
};
