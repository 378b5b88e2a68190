import { join, relative } from 'node:path';
import postcss from 'postcss';
import { editsOf } from '../../src/fix/plan/plan.js';
import { planFixes } from '../../src/fix/plan/planner.js';
import { englishOf } from '../../src/messages/message.js';
import { jsxTreeOf } from '../../src/source/adapters/jsx/syntax.js';
import { JsxTag } from '../../src/source/adapters/jsx/tag.js';
import { SourceFiles } from '../../src/source/source-files.js';
import { sheetOfScript } from '../../src/source/styles/cascade/sheets.js';
import { Styles } from '../../src/source/styles/cascade/styles.js';
import { StyleTracer } from '../../src/source/styles/style-tracer.js';
import { folderWith } from './files.js';

/** One element of a page from a development server, on white. No browser is needed to follow its styles. */
export interface ServedStyles {
  /** The project's, by path. */
  files: Record<string, string>;
  /** The sheet that the server sends. All its rules match the element, and the last wins. */
  css?: string;
  /** The file that the server names for the sheet. */
  origin?: string;
  /** The element's style attribute, as the browser has it. */
  inline?: string;
  classes?: string;
  /** The file that has the element's tag, which is the first `<p`. */
  markup?: string;
  /** A rule for the element to get. Without one, its text needs more contrast. */
  rule?: { declarations: Record<string, string>; state?: 'focus'; keepsLook?: boolean };
}

function styleOf({ nodes }) {
  const cssProperties = nodes
    .filter(({ type }) => type === 'decl')
    .map(({ prop, value, important, source: { start, end } }) => ({
      name: prop,
      value,
      important,
      range: { startLine: start.line - 1, startColumn: start.column - 1, endLine: end.line - 1, endColumn: end.column },
    }));
  return { styleSheetId: 'sheet', cssProperties };
}

function stylesOf({ css = '', origin, inline }: ServedStyles, root: string): Styles {
  const matchedCSSRules = [];
  postcss.parse(css).walkRules((rule) => {
    const selectorList = { selectors: [{ text: rule.selectors[0] }] };
    matchedCSSRules.push({ matchingSelectors: [0], rule: { origin: 'regular', style: styleOf(rule), selectorList } });
  });
  const sheet = { ...sheetOfScript(css, 'element'), origin: origin && join(root, origin) };
  const inlineStyle = inline && { ...styleOf(postcss.parse(inline)), cssText: inline };
  return new Styles([{ matchedCSSRules, inlineStyle, sheets: new Map([['sheet', sheet]]) }], () => undefined);
}

async function tagIn(file) {
  const start = file.text.search(/<p\b/);
  if (!file.facts.id.endsWith('x')) return { file, start, syntax: 'template', hasSpread: false };
  const tree = await jsxTreeOf(file);
  const path = [...tree.elements.values()].find(({ node }) => node.start === start);
  return new JsxTag(file, tree, path, { count: 1 });
}

/** The finding's place as `file:line`, the texts of the files that its fix changes, and the reason if it has no fix. */
export async function traceStyles(served: ServedStyles) {
  const root = folderWith(served.files);
  const files = await SourceFiles.within([root]);
  const tag = served.markup && (await tagIn(await files.local(join(root, served.markup))));
  const styles = stylesOf(served, root);
  const trace = { cases: [], uses: [], orderTies: [], hosts: [] };
  const tracer = new StyleTracer({
    context: { files, addresses: { isServedFromRoot: true } },
    host: { generatedClasses: [], linkedInHead: [], overrides: new Map(), sheetFiles: new Set() },
    trace,
    places: [tag],
    groups: [],
    findOverrides: async () => {},
  });
  await tracer.read({ read: async () => [styles] });

  const subject = {
    element: 0,
    kindSelector: 'p',
    lineage: [{ element: 0, classes: served.classes?.match(/\S+/g) ?? [] }],
  };
  const { token } = await styles.painter('color');
  const contrast = { foreground: token?.colour, background: [255, 255, 255, 1], needed: 4.5 };
  const colour = { ...subject, kind: 'colour', property: 'color', contrast: token && contrast };
  const edit = served.rule ? { ...subject, kind: 'rule', selector: 'p', ...served.rule } : colour;
  const { source } = (await tracer.locateCauses([colour])) ?? {};
  trace.cases.push({ tag, fixes: [{ description: '', isSafe: true, edits: [await tracer.locateEdit(edit)] }] });
  const { plans, refusals } = planFixes(files, [trace], { takesSuggestions: true });
  const edited = [...files.with(editsOf(plans)).edited.values()];
  return {
    place:
      source && `${source.file.slice(source.file.indexOf('curbcut-test-')).replace(/^[^/]*\//, '')}:${source.line}`,
    edited: Object.fromEntries(edited.map(({ facts, text }) => [relative(root, facts.id), text])),
    refusal: [...refusals.values()].map(({ message }) => englishOf(message))[0],
  };
}
