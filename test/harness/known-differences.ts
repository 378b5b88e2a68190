const isRole = ({ aspect }) => aspect === 'role';
const hasNoRole = ({ element }) => element.role === null;
const wordsOf = (text) => [...new Set(text.split(' '))].join(' ');

/** The kinds of difference from Chromium's tree. docs/page-model.md gives the reason for each. */
const knownDifferences = {
  'layout tables': ({ chromiumRole }) => chromiumRole.startsWith('LayoutTable'),
  'no corresponding role': (each) =>
    hasNoRole(each) &&
    (isRole(each) || each.chromiumRole === 'generic' || /type="(file|image)"/.test(each.element.html)),
  'presentational cells': (each) => isRole(each) && each.ours === 'none' && each.theirs === 'generic',
  'SVG roots': (each) => isRole(each) && each.element.tag === 'svg' && each.ours === 'graphics-document',
  'anchors with a click handler': ({ element, chromiumRole }) => element.role === 'generic' && chromiumRole === 'link',
  'prohibited names': ({ aspect, element, chromiumRole }) =>
    aspect !== 'role' && element.name === '' && /^(term|generic|paragraph|time|code|definition)$/.test(chromiumRole),
  'names from content': ({ aspect, theirs, chromiumRole }) =>
    aspect === 'name' && theirs === '' && /^(row|cell|comment)$/.test(chromiumRole),
  'text that two references reach': ({ aspect, ours, theirs, element }) =>
    aspect === 'name' && /aria-labelledby="[^"]+ /.test(element.html) && wordsOf(ours) === wordsOf(theirs),
  'titles that repeat the text': ({ aspect, ours, theirs, element }) =>
    aspect === 'name' && theirs === '' && ours === element.text && element.html.includes(' title='),
  'descriptions that repeat the name': ({ aspect, ours, theirs, element }) =>
    aspect === 'description' && ours === '' && theirs === element.name,
};

export const kindOf = (difference) => Object.keys(knownDifferences).find((kind) => knownDifferences[kind](difference));
