// The layers of src/, from the top. A layer may import those before it, and none after it.

/** These run in any DOM, so they import nothing from Node.js. */
export const DOM_LAYERS = [
  'standards',
  'messages',
  'page',
  'rules',
  'audit',
  'snapshot',
  'overlay',
  'react',
  'css',
  'storybook',
];

export const LAYERS = [
  ...DOM_LAYERS,
  ...['browser', 'probes', 'states', 'source', 'fix', 'providers'],
  ...['config', 'targets', 'checker', 'results', 'report'],
  ...['matchers', 'watch', 'testing', 'init', 'mcp', 'review', 'cli'],
];

/** Files at the root of src/ are entry points, which no layer imports. These are part of a layer instead. */
export const LAYER_OF_ROOT_FILE = { 'src/authoring': 'audit' };

/** Imports that point down, as a layer and a module. An option may be a function that is given a report, so it needs these types. */
export const EXCEPTIONS = [
  ['config', 'src/results/causes'],
  ['config', 'src/results/report'],
];

/** All the code that the team server may take from Curbcut. */
export const SERVER_IMPORTS = ['curbcut/node'];
