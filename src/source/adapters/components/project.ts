import { basename, dirname, extname, resolve } from 'node:path';
import { groupsByKey } from '../../../page/groups.js';
import { withSlashes } from '../../paths.js';
import { matchesSelector } from '../angular/selectors.js';
import { type Template, type TreeElement, templateOf } from '../tree/template.js';
import { type Component, type Import, plainNameOf } from './component.js';

/** A path, or an alias such as `@/`, `~`, `#components` or `$lib`. */
const IN_PROJECT = /^([.~#$/]|@\/)/;

const pathOf = ({ file }: Component): string => withSlashes(file.facts.id);
const onlyOf = (components: readonly Component[] = []): Component | undefined =>
  components.length === 1 ? components[0] : undefined;

/** Nuxt names a component after its folders too, and leaves out a folder's name if the file's starts with it. */
function namesOf(component: Component): string[] {
  const path = pathOf(component);
  const own = plainNameOf(basename(path, extname(path)).replace(/\.(client|server|global)$/, ''));
  const folders = /.*\/components\/(.+)\//.exec(path)?.[1]?.split('/').map(plainNameOf) ?? [];
  const name = own === 'index' ? '' : own;
  const repeated = folders.findIndex((_, index) => name.startsWith(folders.slice(index).join('')));
  return [own, folders.slice(0, repeated < 0 ? undefined : repeated).join('') + name];
}

/** The components under the root, and which of them each tag uses. */
export class Project {
  readonly components: readonly Component[];
  private readonly byTemplate: Map<Template, Component>;
  private readonly byFileName: Map<string, Component[]>;
  private readonly byName = new Map<string, Component[]>();
  private readonly byPath = new Map<string, Component[]>();
  private readonly used = new Map<TreeElement, Component | undefined>();

  constructor(components: readonly Component[]) {
    this.components = components;
    this.byTemplate = new Map(components.map((component) => [component.template, component]));
    this.byFileName = groupsByKey(components, (component) => basename(pathOf(component)));
    for (const component of components) {
      for (const name of new Set(namesOf(component)))
        this.byName.set(name, [...(this.byName.get(name) ?? []), component]);
    }
  }

  /** Those in the file that a development build names, from its own folder or in full. None if several files fit. */
  componentsAt(path: string): Component[] {
    if (!this.byPath.has(path)) this.byPath.set(path, this.endingIn(path));
    return this.byPath.get(path) as Component[];
  }

  private endingIn(path: string): Component[] {
    const ending = `/${path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '')}`;
    const fitting = (this.byFileName.get(basename(ending)) ?? []).filter((each) => `/${pathOf(each)}`.endsWith(ending));
    return new Set(fitting.map(pathOf)).size === 1 ? fitting : [];
  }

  templateAt(path: string | undefined): Template | undefined {
    return path === undefined ? undefined : onlyOf(this.componentsAt(path))?.template;
  }

  /** Nothing for a library's component, and where it is not sure. */
  templateUsedBy(tag: TreeElement): Template | undefined {
    if (!this.used.has(tag)) this.used.set(tag, this.lookUp(tag));
    return this.used.get(tag)?.template;
  }

  private lookUp(tag: TreeElement): Component | undefined {
    if (tag.isHost) return onlyOf(this.components.filter(({ selector }) => selector && matchesSelector(tag, selector)));
    const holder = this.byTemplate.get(templateOf(tag)) as Component;
    const name = plainNameOf(tag.name);
    const imported = [...holder.imports].find(([local]) => plainNameOf(local) === name)?.[1];
    if (imported) return this.importedBy(holder, imported);
    // Only Vue has components that need no import.
    return pathOf(holder).endsWith('.vue')
      ? (this.named(name, holder) ?? this.named(name.replace(/^lazy/, ''), holder))
      : undefined;
  }

  private importedBy(holder: Component, { specifier, name }: Import): Component | undefined {
    if (!/\.(vue|svelte|astro)$/.test(specifier))
      return IN_PROJECT.test(specifier) && name !== 'default' ? this.named(plainNameOf(name), holder) : undefined;
    if (specifier.startsWith('.')) return onlyOf(this.componentsAt(resolve(dirname(holder.file.facts.id), specifier)));
    return onlyOf(this.componentsAt(specifier.replace(/^[^/]*\//, '')));
  }

  private named(name: string, holder: Component): Component | undefined {
    return onlyOf(this.byName.get(name)?.filter((each) => extname(pathOf(each)) === extname(pathOf(holder))));
  }
}
