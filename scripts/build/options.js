import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const common = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2022',
  logLevel: 'warning',
  loader: { '.css': 'text' },
  define: { CURBCUT_IS_SCRIPT_TAG: 'false' },
};

// Nearly all of the engine runs in the first audit, and V8 compiles it quicker in one go than function by function.
const EAGER = '//# allFunctionsCalledOnLoad';

export const script = { ...common, format: 'iife', minify: true, banner: { js: EAGER } };

export const textOf = ({ outputFiles }) => outputFiles[0].text;
