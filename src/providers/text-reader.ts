import { createHash } from 'node:crypto';
import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Tesseract from 'tesseract.js';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import type { Provider } from '../page/inquiries.js';
import type { ImageText, ImageWord } from '../page/topics/image-text.js';
import { LEGIBLE, plainCopyOf, reconcile, SURE } from './second-reading.js';

const ENGINE = 'tesseract.js';
/** The model that tesseract.js would otherwise download. */
const MODEL = '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz';
const LSTM_ONLY = 1;
/** Tesseract's ways to find lines: scattered over a picture, or as one block. */
const [SCATTERED, BLOCK] = ['11', '6'];
/** More words than these are small, like print, or are the noise of a photo. */
const FEW_WORDS = 10;

/** A global or `npx` install of Curbcut does not see the packages of the project that it is run in. */
function locate(file: string): string | undefined {
  for (const base of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(base).resolve(file);
    } catch {}
  }
  return undefined;
}

async function wordsIn(worker: Tesseract.Worker, png: Buffer, layout: string): Promise<ImageWord[]> {
  await worker.setParameters({ tessedit_pageseg_mode: layout as Tesseract.PSM });
  const { data } = await worker.recognize(png, {}, { text: false, blocks: true });
  return (data.blocks ?? [])
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines.flatMap(({ words }) => words)))
    .map(({ text, confidence, bbox }) => ({
      text,
      confidence: confidence / 100,
      box: { left: bbox.x0, top: bbox.y0, right: bbox.x1, bottom: bbox.y1 },
    }));
}

async function read(worker: Tesseract.Worker, png: Buffer): Promise<ImageText> {
  let words = await wordsIn(worker, png, SCATTERED);
  // A search for scattered text passes over words in a frame.
  if (words.length === 0) words = reconcile([], await wordsIn(worker, plainCopyOf(png), BLOCK));
  else if (words.length <= FEW_WORDS && words.some(({ confidence }) => confidence < SURE)) {
    words = reconcile(words, await wordsIn(worker, plainCopyOf(png), SCATTERED));
  }
  const legible = words.filter(({ confidence }) => confidence >= LEGIBLE);
  // Among many that are legible, a doubtful word is a word all the same.
  const kept = legible.length >= words.length * 0.8 ? words : legible;
  return { text: kept.map(({ text }) => text).join(' '), words: kept };
}

/** Reads the text in pictures with tesseract.js, in one thread that starts with the first question. */
export class TextReader {
  private paths: { engine: string; model: string } | null | undefined;
  private worker: Promise<Tesseract.Worker> | undefined;
  private hasModel = false;
  private queue: Promise<unknown> = Promise.resolve();
  /** By a hash of the picture, as the pages of a site share many. */
  private readonly answers = new Map<string, Promise<ImageText>>();
  private readonly ending = new AbortController();

  /** Nothing unless OCR is installed. */
  get provider(): Provider<'imageText'> | undefined {
    if (this.paths === undefined) {
      const [engine, model] = [locate(ENGINE), locate(MODEL)];
      this.paths = engine && model ? { engine, model } : null;
    }
    return this.paths ? ({ image }) => this.answer(image) : undefined;
  }

  async close(): Promise<void> {
    this.ending.abort(new Error('The run has ended.'));
    const worker = await this.worker?.catch(() => undefined);
    await worker?.terminate();
  }

  private answer(image: string): Promise<ImageText> {
    const key = createHash('sha256').update(image).digest('base64');
    let answer = this.answers.get(key);
    if (!answer) {
      // Given a string, tesseract.js would fetch it or open it as a file.
      const png = Buffer.from(image.slice(image.indexOf(',') + 1), 'base64');
      answer = this.queue.then(() => this.untilEnd(async () => read(await this.ready(), png)));
      this.queue = answer.catch(() => {});
      this.answers.set(key, answer);
    }
    return answer;
  }

  /** tesseract.js never settles a job whose thread has ended. */
  private untilEnd<T>(job: () => Promise<T>): Promise<T> {
    const { signal } = this.ending;
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const abandon = (): void => reject(signal.reason);
      signal.addEventListener('abort', abandon);
      job()
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abandon));
    });
  }

  private async ready(): Promise<Tesseract.Worker> {
    this.worker ??= this.start();
    const worker = await this.worker;
    if (this.hasModel) return worker;
    // If `createWorker` were to load the model and fail, it would hang, and leave no way to end its thread.
    await worker.reinitialize('eng', LSTM_ONLY).catch((cause) => {
      this.ending.abort(
        new WordedError(msg`Its model could not be loaded (${String(cause)}). Install @tesseract.js-data/eng again.`),
      );
    });
    this.ending.signal.throwIfAborted();
    // Its remarks would go to the terminal. The file is in the thread's own, simulated, file system.
    await worker.setParameters({ debug_file: '/dev/null' });
    this.hasModel = true;
    return worker;
  }

  private async start(): Promise<Tesseract.Worker> {
    const { engine, model } = this.paths as NonNullable<typeof this.paths>;
    const { createWorker } = createRequire(engine)(engine) as typeof Tesseract;
    // Without a handler, a job that fails is also thrown where nothing can catch it.
    const options = { langPath: dirname(model), cacheMethod: 'none', errorHandler: () => {} };
    const worker = await createWorker([], LSTM_ONLY, options);
    (worker as { worker?: EventEmitter }).worker?.on('error', (error) => this.ending.abort(error));
    return worker;
  }
}
