import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The build imports a style sheet as its text, which the HTML report needs.
  resolve: { alias: [{ find: /^\.\/report\.css$/, replacement: './report.css?raw' }] },
  test: {
    css: { include: [/report\.css/] },
    include: ['src/**/*.test.{ts,tsx}', 'test/**/*.test.{ts,tsx}', 'service/test/**/*.test.ts'],
    globalSetup: 'test/harness/fetch-browser.ts',
    // The files of one worker share a browser.
    isolate: false,
    maxWorkers: 2,
    slowTestThreshold: 10_000,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
