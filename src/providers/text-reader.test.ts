import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, test } from 'vitest';
import { checkedPages } from '../../test/harness/checked.js';
import { pageOf } from '../../test/harness/markup.js';
import { noImageOfText } from '../rules/images/no-image-of-text.js';
import { TextReader } from './text-reader.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const page = pageOf(noImageOfText.examples.failed);

describe('a Curbcut that is installed without OCR', () => {
  const folder = mkdtempSync(join(tmpdir(), 'curbcut-ocr-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const install = (place, packages) => {
    mkdirSync(join(folder, place, 'node_modules'), { recursive: true });
    for (const name of packages)
      symlinkSync(join(root, 'node_modules', name), join(folder, place, 'node_modules', name), 'junction');
  };
  const ocr = ['tesseract.js', '@tesseract.js-data'];
  install(
    'curbcut',
    readdirSync(join(root, 'node_modules')).filter((name) => !ocr.includes(name) && name[0] !== '.'),
  );
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), join(folder, 'curbcut', part), { recursive: true });

  /** The command must also end by itself. */
  async function checkIn(project, warning = /^$/) {
    const cwd = join(folder, project);
    writeFileSync(join(cwd, 'page.html'), page);
    const command = [join(folder, 'curbcut/dist/cli.js'), 'check', 'page.html', '--offline', '--format', 'json'];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...command, '--rule', noImageOfText.id], {
      cwd,
      env: { ...process.env, NODE_PATH: '' },
    }).catch((error) => error);
    expect(stderr).toMatch(warning);
    expect(readdirSync(cwd).sort()).toEqual(['node_modules', 'page.html']);
    return JSON.parse(stdout).pages[0];
  }

  test('lists the rule as untested, with what to install', async () => {
    install('bare', ['tesseract.js']);
    const { findings, untested } = await checkIn('bare');
    expect(findings).toEqual([]);
    expect(untested).toEqual([
      expect.objectContaining({ rule: noImageOfText.id, reason: expect.stringContaining('@tesseract.js-data/eng') }),
    ]);
  });

  test('uses the packages of the working folder, and leaves no file there', async () => {
    install('equipped', ocr);
    expect((await checkIn('equipped')).findings).toMatchObject([{ outcome: 'failed' }]);
  });

  test('says so if the model is damaged', async () => {
    install('damaged', ['tesseract.js']);
    const models = join(folder, 'damaged/node_modules/@tesseract.js-data/eng/4.0.0_best_int');
    mkdirSync(models, { recursive: true });
    writeFileSync(join(models, 'eng.traineddata.gz'), Buffer.from('1f8b0800', 'hex'));
    const { untested } = await checkIn('damaged', /1 page is incomplete/);
    expect(untested[0].reason).toContain('Install @tesseract.js-data/eng again');
  });
});

describe('TextReader', () => {
  const blank = (width) => ({
    image: `data:image/png;base64,${PNG.sync.write(new PNG({ width, height: 20 })).toString('base64')}`,
  });

  test('goes on after a picture that it can’t read, and gives up its work when it is closed', async () => {
    const reader = new TextReader();
    await expect(reader.provider({ image: 'data:image/png;base64,AAAA' })).rejects.toThrow();
    expect(await reader.provider(blank(20))).toEqual({ text: '', words: [] });
    const abandoned = expect(reader.provider(blank(30))).rejects.toThrow('The run has ended.');
    await reader.close();
    await abandoned;
  });
});

describe('a provider of the user’s own', () => {
  const asked = [];
  const imageText = ({ image }) => {
    asked.push(image);
    return { text: 'We are closed on Mondays' };
  };
  const reports = checkedPages(() => ({ twice: pageOf(noImageOfText.examples.failed.repeat(2)) }), {
    rules: [noImageOfText.id],
    probes: 'safe',
    providers: { imageText },
  });

  test('is given each picture once, and text without its boxes raises a question', () => {
    expect(asked).toEqual([expect.stringMatching(/^data:image\/png;base64,/)]);
    expect(reports.twice.findings).toMatchObject([{ outcome: 'cantTell', occurrences: 2 }]);
  });
});
