import { build } from 'esbuild';
import { common } from './options.js';

/** The checker is a file apart from the entry, so that a production build can drop it whole. */
export function buildReact(format, extension, plugins) {
  const options = { ...common, format, platform: 'neutral', mainFields: ['module', 'main'], external: ['react'] };
  const checker = `./react-checker.${extension}`;
  const production = { define: { ...common.define, 'process.env.NODE_ENV': '"production"' }, minifySyntax: true };
  const apart = {
    name: 'checker apart',
    setup: (plugin) =>
      plugin.onResolve({ filter: /\/checker\.js$/ }, () => ({ path: checker, external: true, sideEffects: false })),
  };
  return Promise.all([
    build({ ...options, plugins, entryPoints: ['src/react/checker.ts'], outfile: `dist/${checker}` }),
    build({ ...options, entryPoints: ['src/react.ts'], outfile: `dist/react.${extension}`, plugins: [apart] }),
    build({
      ...options,
      ...production,
      entryPoints: ['src/react.ts'],
      outfile: `dist/react.production.${extension}`,
      plugins: [apart],
    }),
  ]);
}
