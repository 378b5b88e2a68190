import { defineConfig } from 'vitest/config';

/** These start whole commands, bundlers, runners and servers, or load each page many times. */
const SLOW = [
  'src/rules/**/{fixes,offers}.test.ts',
  'src/providers/{names,text-reader}.test.ts',
  'test/cli/{check,incomplete,answers,file-names}.test.ts',
  'test/cli/writing.test.ts',
  'test/conformance/{conformance,product}.test.ts',
  'test/{docs,playground}/*.test.ts',
  'test/driver/{load-failures,patience,local-files,settling}.test.ts',
  'test/fix/{build,command,development-server,journal,jsx-servers,jsx-uses,nothing-lost,side-effects}.test.ts',
  'test/frameworks/*.test.ts',
  'test/matchers/{core-package,other-drivers,projects,vitest-versions}.test.ts',
  'test/probes/{budgets,check-page,guard,steadiness}.test.ts',
  'test/released/files.test.ts',
  'test/repeat/{cache,cache-inputs,watch}.test.ts',
  'test/site/{plugins,split,waiting-pages}.test.ts',
  'test/init/command.test.ts',
  'test/mcp/*.test.ts',
  'test/review/*.test.ts',
  'test/watch/playwright.test.ts',
  'test/states/{fix,libraries,seeded-widgets}.test.ts',
  'test/overlay/real-pages.test.ts',
  'test/react/vite-app.test.ts',
  'service/test/{conformance,sites,sites-web}.test.ts',
  'test/snapshot/browsers.test.ts',
  'service/test/{page-jobs,states,upgrade}.test.ts',
  'service/test/{mishaps,recovery,released,results,storage,web}.test.ts',
];
const ALL = ['src/**/*.test.{ts,tsx}', 'test/**/*.test.{ts,tsx}', 'service/test/**/*.test.ts'];
const NO_TESTS = ['**/node_modules/**', 'test/pages/**', 'test/frameworks/apps/**'];

export default defineConfig(({ mode }) => ({
  // The build imports a style sheet as its text, which the HTML report needs.
  resolve: { alias: [{ find: /^\.\/\w+\.css$/, replacement: '$&?raw' }] },
  test: {
    css: { include: [/html\/styles\//] },
    include: mode === 'slow' ? SLOW : ALL,
    exclude: mode === 'slow' || mode === 'all' ? NO_TESTS : [...NO_TESTS, ...SLOW],
    globalSetup: 'test/harness/fetch-browser.ts',
    // The files of one worker share a browser.
    isolate: false,
    maxWorkers: 2,
    slowTestThreshold: 10_000,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
}));
