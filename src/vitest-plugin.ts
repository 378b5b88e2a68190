export { curbcut, curbcut as default } from './matchers/project/vitest-plugin.js';
