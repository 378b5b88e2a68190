import { json } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../../test/harness/server.js';
import { plainDescription } from './description-text.js';
import { googleVision } from './google-vision.js';
import { ImageDescriber } from './image-describer.js';
import { openAiVision } from './openai-vision.js';
import { ServiceDown } from './service.js';

const KEY = 'test-key-0123456789';
const question = {
  image: 'data:image/png;base64,AAAA',
  language: 'en',
  context: { title: 'Birds', text: 'Seen in May', isControl: false },
};

/** Gives the replies in turn, and the last from then on. Each is a status, a body and headers. */
async function standIn(path, replies) {
  const received = [];
  const server = await startServer({
    async [path](request, response) {
      received.push({ headers: request.headers, body: await json(request), at: performance.now() });
      const [status, body, headers] = replies[Math.min(received.length, replies.length) - 1];
      if (status) response.writeHead(status, headers).end(JSON.stringify(body));
    },
  });
  onTestFinished(server.close);
  return { baseUrl: `${server.origin}/v1/`, received, server };
}

const failureOf = (answer) => answer.then(expect.unreachable, (error) => error);

beforeEach(() => void vi.stubEnv('CURBCUT_VISION_KEY', KEY));
afterEach(() => void vi.unstubAllEnvs());

describe('an OpenAI-compatible endpoint', () => {
  const says = (message, reason = 'stop') => [200, { choices: [{ message, finish_reason: reason }] }];
  const HERON = says({ content: 'A heron' });
  async function asked(replies, options = {}) {
    const service = await standIn('/v1/chat/completions', replies);
    return { ...service, answer: openAiVision({ baseUrl: service.baseUrl, model: 'eye', ...options })(question) };
  }

  test('is sent the image, its context, the language and the key', async () => {
    const { answer, received } = await asked([HERON]);
    expect(await answer).toBe('A heron');
    expect(received[0].headers.authorization).toBe(`Bearer ${KEY}`);
    const content = [
      { type: 'text', text: expect.stringMatching(/"en".*Seen in May/s) },
      { type: 'image_url', image_url: { url: question.image } },
    ];
    expect(received[0].body).toEqual({
      model: 'eye',
      messages: [{ role: 'user', content }],
      max_tokens: 2000,
    });
  });

  test('needs no key', async () => {
    vi.stubEnv('CURBCUT_VISION_KEY', '');
    const { answer, received } = await asked([HERON]);
    await answer;
    expect(received[0].headers.authorization).toBeUndefined();
  });

  test('is left alone for as long as it asks, and after an error of its own', async () => {
    const { answer, received } = await asked([[429, {}, { 'retry-after': '1' }], [503], HERON]);
    expect(await answer).toBe('A heron');
    expect(received[1].at - received[0].at).toBeGreaterThan(950);
    expect(received[2].at - received[1].at).toBeGreaterThan(950);
  });

  test('is tried five times at most', async () => {
    const { answer, received } = await asked([[429, {}, { 'retry-after-ms': '1' }]]);
    expect(await failureOf(answer)).toBeInstanceOf(ServiceDown);
    expect(received).toHaveLength(5);
  });

  test('gets the new name of the token limit, alone, if it refuses the old', async () => {
    const message = "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.";
    const { answer, received } = await asked([[400, { error: { message } }], HERON]);
    expect(await answer).toBe('A heron');
    expect(received[1].body.max_completion_tokens).toBe(2000);
    expect(received[1].body).not.toHaveProperty('max_tokens');
  });

  test.each([
    [400, { message: 'Unable to process input image.' }, false],
    [400, { message: 'Please pass a valid API key' }, true],
    [400, { message: 'Not valid.', details: [{ reason: 'API_KEY_INVALID' }] }, true],
    [429, { message: 'The quota is spent.', details: [{ retryDelay: '3600s' }] }, true],
  ])('tells the cause of an error that Gemini sends in an array: %i %j', async (code, status, isDown) => {
    const { answer, received } = await asked([[code, [{ error: { code, ...status } }]]]);
    const error = await failureOf(answer);
    expect(error.message).toContain(`answered ${code}: ${status.message}`);
    expect(error instanceof ServiceDown).toBe(isDown);
    expect(received).toHaveLength(1);
  });

  test.each([
    ['a wrong key', [401, { error: { message: `Incorrect key: ${KEY.slice(0, 12)}` } }], true],
    ['spent credit', [429, { error: { type: 'insufficient_quota', message: `No credit for ${KEY}` } }], true],
    ['a wait of an hour', [429, {}, { 'retry-after': '3600' }], true],
    ['an unknown model', [404, { error: 'model not found' }], true],
    ['a redirect', [307, {}, { location: '/v1/chat/completions' }], true],
    ['a reply of another kind', [200, 'Welcome'], true],
    ['a bad image', [400, { error: { message: 'Invalid image' } }], false],
    ['an answer that is cut off', says({ content: 'A her' }, 'length'), false],
  ])('is not asked again after %s, and the key is not told', async (_, reply, isDown) => {
    const { answer, received } = await asked([reply]);
    const error = await failureOf(answer);
    expect(error instanceof ServiceDown).toBe(isDown);
    expect(error.message).toMatch(/^http:\/\/127.0.0.1:\d+ answered/);
    expect(error.message).not.toContain('test-key');
    expect(received).toHaveLength(1);
  });

  test.each([
    ['a refusal', says({ content: null, refusal: 'No.' })],
    ['a filtered answer', says({ content: 'A' }, 'content_filter')],
    ['an answer with the key in it', says({ content: `A heron ${KEY}` })],
  ])('has no description in %s', async (_, reply) => {
    expect(await (await asked([reply])).answer).toBeNull();
  });

  test('is given up on when it does not answer', async () => {
    const { answer } = await asked([[]], { timeout: 100 });
    expect((await failureOf(answer)).message).toMatch(/no answer in 0.1 seconds/);
  });

  test('takes no key in its address', () => {
    expect(() => openAiVision({ baseUrl: `http://127.0.0.1/v1?key=${KEY}`, model: 'eye' })).toThrow(
      /Leave the key out/,
    );
  });
});

describe('Google Cloud Vision', () => {
  const found = (annotations) => [200, { responses: [annotations] }];
  const entities = (...names) => names.map((description) => ({ description, score: 0.9 }));
  const LABELS = { labelAnnotations: [...entities('Bird', 'Font', 'Water'), { description: 'Cat', score: 0.5 }] };
  async function asked(replies, language = 'en') {
    const service = await standIn('/v1/images:annotate', replies);
    return { ...service, answer: googleVision({ baseUrl: service.baseUrl })({ ...question, language }) };
  }

  test('is sent the image alone, with the key in a header', async () => {
    const { answer, received, server } = await asked([found(LABELS)]);
    expect(await answer).toBe('Bird, water');
    expect(server.requests).toEqual(['/v1/images:annotate']);
    expect(received[0].headers['x-goog-api-key']).toBe(KEY);
    const features = expect.arrayContaining([{ type: 'LABEL_DETECTION', maxResults: 10 }]);
    expect(received[0].body).toEqual({ requests: [{ image: { content: 'AAAA' }, features }] });
  });

  test('gives no English labels to a German page', async () => {
    const { answer } = await asked([found({ ...LABELS, textAnnotations: [{ description: 'Zur\nFähre' }] })], 'de');
    expect(await answer).toBe('Zur Fähre');
  });

  test('is asked again after a spent quota, and after a passing error of one image', async () => {
    const quota = [429, { error: { status: 'RESOURCE_EXHAUSTED', details: [{ retryDelay: '0.05s' }] } }];
    const { answer } = await asked([
      quota,
      found({ error: { code: 14 } }),
      found({ logoAnnotations: entities('Acme') }),
    ]);
    expect(await answer).toBe('Acme logo');
  });

  test.each([
    ['bad image data', found({ error: { code: 3, message: 'Bad image data.' } }), false],
    [
      'a wrong key',
      [400, { error: { message: 'API key not valid.', details: [{ reason: 'API_KEY_INVALID' }] } }],
      true,
    ],
    ['no billing', [403, { error: { message: 'Billing is off.' } }], true],
  ])('is not asked again after %s', async (_, reply, isDown) => {
    const { answer, received } = await asked([reply]);
    expect((await failureOf(answer)) instanceof ServiceDown).toBe(isDown);
    expect(received).toHaveLength(1);
  });

  test('needs a key', () => {
    vi.stubEnv('CURBCUT_VISION_KEY', '');
    expect(() => googleVision({ baseUrl: 'http://127.0.0.1/v1' })).toThrow(/CURBCUT_VISION_KEY/);
  });
});

test('a service that is down is spared the remaining images, and the user is told once', async () => {
  const provider = vi.fn().mockRejectedValue(new ServiceDown('No credit.'));
  const say = vi.fn();
  const { describe: describeImage } = new ImageDescriber(provider, say);
  await Promise.allSettled([...'abcdefgh'].map((image) => describeImage({ ...question, image })));
  expect(provider).toHaveBeenCalledTimes(3);
  expect(say.mock.calls).toEqual([['No more images are described. No credit.']]);
});

test.each([
  ['  "A heron\non the weir."  ', 'A heron on the weir.'],
  ['<think>It is a bird.</think> **Alt text:** An image of a heron', 'A heron'],
  ['A her\u202eon\u0007', 'A her on'],
  [`A heron stands on the weir. ${'It is grey and '.repeat(20)}tall.`, 'A heron stands on the weir.'],
  ['word '.repeat(100), null],
  ['I’m sorry, but I can’t help with that.', null],
  ['I cannot see any image.', null],
  ['NONE', null],
  ['An image.', null],
  ['<script>alert(1)</script>', null],
  [{ text: 'A heron' }, null],
])('the answer %j becomes %j', (answer, text) => {
  expect(plainDescription(answer)).toBe(text);
});
