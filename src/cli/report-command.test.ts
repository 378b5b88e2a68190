import { expect, test } from 'vitest';
import { reportCommandFor } from './report-command.js';

const ADDED = '--answers a.json --format html --output conformance.html';

test.each([
  ['review dist --crawl', `dist --crawl ${ADDED}`],
  ['--locale ja review review --port 80 --reviewer=QA --answers a.json', `--locale ja review ${ADDED}`],
  ['review --port=0 -- -odd.html', `${ADDED} -- -odd.html`],
])('"%s" is reported on with the same pages and options', (call, expected) => {
  expect(reportCommandFor(call.split(' '), 'a.json')).toBe(`npx curbcut conformance ${expected}`);
});

test.skipIf(process.platform === 'win32')('what a shell would expand is quoted', () => {
  expect(reportCommandFor(['review', 'site/*.html', "it's.html"], 'a.json')).toContain(`'site/*.html' 'it'\\''s.html'`);
});

test('no secret is repeated', () => {
  const call =
    'review https://me:hunter2@example.com/?token=hunter2hunter2 --header=Cookie:hunter2 --basic-auth me:hunter2';
  const command = reportCommandFor(call.split(' '), 'a.json');
  expect(command).toContain('Cookie:***');
  expect(command).not.toContain('hunter2');
});
