import { defineConfig } from '@playwright/test';

const { BASE_URL, BROWSER_PATH, REPORTER_OPTIONS = '{}', TESTS = 'tests', UNWATCHED } = process.env;
const curbcut = ['curbcut/playwright/reporter', { output: 'report.json', ...JSON.parse(REPORTER_OPTIONS) }];

export default defineConfig({
  testDir: TESTS,
  fullyParallel: true,
  reporter: [['json', { outputFile: 'results.json' }], ...(UNWATCHED ? [] : [curbcut])],
  use: { baseURL: BASE_URL, launchOptions: { executablePath: BROWSER_PATH, args: ['--disable-background-networking'] } },
});
