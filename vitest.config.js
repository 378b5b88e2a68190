import { defineConfig } from 'vitest/config';

/** These start whole commands, bundlers, runners and servers, or load each page many times. */
const SLOW = [
  'service/test/{api,conformance,mishaps,page-jobs,recovery,released,results}.test.ts',
  'service/test/{sites,sites-web,states,storage,upgrade,web}.test.ts',
  'src/providers/{names,text-reader}.test.ts',
  'src/rules/**/{fixes,offers}.test.ts',
  'test/{docs,frameworks,mcp,playground,review}/*.test.ts',
  'test/cli/{answers,check,file-names,incomplete,site,writing}.test.ts',
  'test/conformance/{conformance,generated-pages,product}.test.ts',
  'test/driver/{hard-cases,load-failures,local-files,patience,settling,whole-page}.test.ts',
  'test/fix/{build,command,development-server,journal,jsx-servers,jsx-uses,nothing-lost,side-effects}.test.ts',
  'test/init/command.test.ts',
  'test/matchers/{core-package,other-drivers,projects,vitest-versions}.test.ts',
  'test/overlay/real-pages.test.ts',
  'test/probes/{budgets,check-page,examine-again,guard,steadiness}.test.ts',
  'test/react/vite-app.test.ts',
  'test/released/files.test.ts',
  'test/repeat/{cache,cache-inputs,watch}.test.ts',
  'test/site/{crawl,finding-pages,plugins,split,waiting-pages}.test.ts',
  'test/snapshot/browsers.test.ts',
  'test/states/{fix,guard,libraries,named,reaching,seeded-widgets}.test.ts',
  'test/storybook/{checking-stories,finding-stories}.test.ts',
  'test/watch/playwright.test.ts',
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
