// All that Node.js calls in a frame's isolated world. Arguments and results are plain data.

export { loadPlugin } from '../../browser/in-page/plugins.js';
export * from '../../probes/in-page/index.js';
export { callExplorer } from '../../states/in-page/half.js';
export { describeMarkedTree } from '../adapters/components/in-page/marked-tree.js';
export { describeRenderings } from '../adapters/jsx/in-page/renderings.js';
export { describeAppearance, noteAppearance } from './appearance.js';
export { describeCases } from './cases.js';
export { describeColourUses, kindsOfText } from './colour-uses.js';
export { countMadeByScripts, describeElements, elementsAt, parsedTags, signaturesOf, textOfTitle } from './elements.js';
export { describeHost } from './host.js';
export { expectStylesInMarkup } from './lineage.js';
export { describePlainCascades, readAsBrowser } from './plain-cascade.js';
export { describeStyleGroups, isSheetLinked } from './style-groups.js';
