import { expect, test } from 'vitest';
import { maskUrlSecrets } from './url-secrets.js';

test.each([
  ['/a?token=abc&page=2', '/a?token=***&page=2'],
  ['/a#access_token=a.b-c&token_type=bearer', '/a#access_token=***&token_type=bearer'],
  ['/#/reset?resetToken=abc', '/#/reset?resetToken=***'],
  ['<a href="/a?x=1&amp;api_key=abc">', '<a href="/a?x=1&amp;api_key=***">'],
  ['/a?user%5Bpassword%5D=abc', '/a?user%5Bpassword%5D=***'],
  ['/login?next=%2Fa%3Ftoken%3Dabc%26page%3D2', '/login?next=%2Fa%3Ftoken%3D***%26page%3D2'],
  ['/login?next=/a?token=abc', '/login?next=/a?token=***'],
  ['/a;jsessionid=A1B2?x=1', '/a;jsessionid=***?x=1'],
  ['/a?X-Amz-Signature=ab12&sig=a%2Fb%3D', '/a?X-Amz-Signature=***&sig=***'],
  ['/back?code=4f9a1c77d2e84b60a1', '/back?code=***'],
  ['/a?t=eyJhbGciOiJIUzI1NiJ9.e30.c2ln', '/a?t=***'],
  ['It led to /a?token=abc.', 'It led to /a?token=***.'],
  ['<img src="/a?token=ab…">', '<img src="/a?token=***…">'],
])('%s is written as %s', (text, masked) => {
  expect([maskUrlSecrets(text), maskUrlSecrets(masked)]).toEqual([masked, masked]);
});

test.each([
  '/rates?code=GB&key=name&session=morning',
  '/list?pageToken=CAUQAA',
  '/a?token=',
  '/a?token={{ token }}',
  '<input name="token" data-token="abc">',
])('%s stays as it is', (text) => {
  expect(maskUrlSecrets(text)).toBe(text);
});
