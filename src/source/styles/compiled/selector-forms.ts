import parser, { type Node } from 'postcss-selector-parser';
import { selectorKeyOf } from '../cascade/selector-key.js';

// A selector as an author wrote it, and as a compiler has scoped it, are brought to one form.

/** What Vue, Astro, Angular, Svelte and styled-jsx add to a selector. */
const MARK =
  /\[(?:data-(?:v|astro-cid)|_ng(?:content|host))-[^\]]+\]|\.(?:(?:svelte|astro|jsx)-[a-z\d]{5,}|s-[\w-]{12})(?![\w-])/
    .source;
const MARKS = new RegExp(`(?::where\\((?:${MARK})\\)|${MARK})+`, 'g');

/** Each stands for what it holds. Only `:is()` is still there once a selector is compiled. */
const WRAPPER = /^::?(is|global|local|deep|slotted|host|v-deep|v-global|v-slotted|ng-deep)$/;
const CLASS = /\.((?:\\.|[\w\-\u0080-\uffff])+)/;
const MOST_ALTERNATIVES = 64;

export const isScoped = (selector: string): boolean => new RegExp(MARK).test(selector);

function alternativesOfNode(node: Node): string[] {
  if (node.type !== 'pseudo' || !WRAPPER.test(node.value)) return [node.toString()];
  if (node.nodes.length === 0) return [node.value === ':host' ? '*' : ''];
  // Vue's `a:deep(b)` means `a b`.
  const lead = node.value.endsWith('deep') ? ' ' : '';
  return node.nodes.flatMap(({ nodes }) => alternativesOf(nodes)).map((inner) => lead + inner.trim());
}

function alternativesOf(nodes: readonly Node[]): string[] {
  let alternatives = [''];
  for (const node of nodes) {
    const endings = alternativesOfNode(node);
    alternatives = alternatives.flatMap((start) => endings.map((ending) => start + ending)).slice(0, MOST_ALTERNATIVES);
  }
  return alternatives;
}

/** One form for each selector that a list stands for. None if it can't be read. */
export function formsOf(selectors: string): string[] {
  const unmarked = selectors.replace(MARKS, (marks, at: number) => {
    const isAlone = /^[\s>+~(,]{2}$/.test((selectors[at - 1] ?? ' ') + (selectors[at + marks.length] ?? ' '));
    return isAlone ? '*' : '';
  });
  try {
    const forms = parser()
      .astSync(unmarked)
      .nodes.flatMap(({ nodes }) => alternativesOf(nodes));
    return forms.map((form) => selectorKeyOf(form.trim()).replace(/^(\* )+/, ''));
  } catch {
    return [];
  }
}

/** The forms of Vite, Turbopack, Next.js with webpack, and webpack's usual `[name]__[local]--[hash]`. */
function isModuleName(served: string, local: string): boolean {
  const name = local.replace(/[^\w-]/g, '\\$&');
  const forms = [
    `^_${name}_[a-z\\d]{4,8}_\\d+$`,
    `-module__[\\w-]{6}__${name}$`,
    `._${name}__[\\w-]{5}$`,
    `(__|--)${name}(_{2,3}|--)[\\w-]{5,8}$`,
  ];
  return new RegExp(forms.join('|')).test(served);
}

/** Whether a form from the page is one that a CSS module's form is compiled to. */
export function isModuleForm(served: string, written: string): boolean {
  const [parts, writtenParts] = [served.split(CLASS), written.split(CLASS)];
  return (
    parts.length === writtenParts.length &&
    writtenParts.every(
      (part, index) => part === parts[index] || (index % 2 === 1 && isModuleName(parts[index] as string, part)),
    )
  );
}
