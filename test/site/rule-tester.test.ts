import { expect, test } from 'vitest';
import { RuleTester } from '../../dist/testing.js';
import { defineRule } from '../../src/index.js';

test('a runner is told to give each case the time to start a browser', async () => {
  const rule = defineRule({ id: 'none', summary: 'Nothing', why: 'It is a test.', targets: () => [], check() {} });
  const timeouts = new Set();
  await new RuleTester({ test: (_name, _body, timeout) => timeouts.add(timeout) }).run(rule, { valid: ['<p>Hi</p>'] });
  expect([...timeouts]).toEqual([120_000]);
});
