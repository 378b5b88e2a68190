import type { Command } from 'commander';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { selectRules } from '../audit/selection.js';
import { prettyConformance } from '../cli/pretty-conformance.js';
import { createProgram } from '../cli/program.js';
import { speak, t } from '../cli/terminal.js';
import { entriesOf } from '../config/config.js';
import type { Config } from '../config/define.js';
import { describeFault, TemplateError } from '../snapshot/yaml-items.js';
import { msg } from './message.js';
import { withNotes } from './notes.js';
import { columnsOf, paddedTo } from './width.js';

beforeAll(() => speak('ja'));
afterAll(() => speak('en'));

const isJapanese = (text: string): boolean => /[ぁ-ヶ一-鿿]/.test(text);
const withChildren = (command: Command): Command[] => [command, ...command.commands.flatMap(withChildren)];

/** All that the program writes for a call that ends before any command runs. */
function outputOf(args: string[]): string {
  let output = '';
  const write = (text: string): void => {
    output += text;
  };
  const program = createProgram(() => {});
  for (const command of withChildren(program))
    command.configureOutput({ writeOut: write, writeErr: write, getOutHelpWidth: () => 80 });
  expect(() => program.parse(args, { from: 'user' })).toThrow();
  return output;
}

function errorOf(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    return (error as Error).message;
  }
  return '';
}

test('each command, argument and option has Japanese help', () => {
  const texts = withChildren(createProgram(() => {})).flatMap((command) => {
    const help = command.createHelp();
    return [
      command.description(),
      ...help.visibleCommands(command).map((each) => each.description()),
      ...[...help.visibleOptions(command), ...command.registeredArguments].map(({ description }) => description),
    ];
  });
  expect(texts.length).toBeGreaterThan(150);
  expect(texts.filter((text) => !isJapanese(text))).toEqual([]);
});

test('titles, choices and exit statuses are Japanese, and descriptions fit the terminal', () => {
  const names = createProgram(() => {}).commands.map((command) => [command.name()]);
  const lines = [[], ...names].flatMap((name) => outputOf([...name, '--help']).split('\n'));
  expect(lines).toContain('合否の判定:');
  expect(lines.filter((line) => /^\S/.test(line) && !isJapanese(line))).toEqual([]);
  expect(lines.filter((line) => /choices:|default:|\ufeff/.test(line))).toEqual([]);
  expect(lines.filter((line) => line.startsWith(' ') && columnsOf(line) > 80)).toEqual([]);
});

test.each([
  ['check --crawk', "オプション '--crawk' はありません\n（--crawl の誤りではありませんか？）"],
  ['chek', "コマンド 'chek' はありません\n（check の誤りではありませんか？）"],
  ['explain', "必須の引数 'rule' がありません"],
  ['check --rule', "オプション '--rule <id>' には値が必要です"],
  ['rules -f xml', "オプション '-f, --format <name>' に 'xml' は指定できません。指定できる値は pretty, json です。"],
  ['check --max-pages=', "オプション '--max-pages <count>' に空の値は指定できません。整数を指定してください。"],
  ['check -q --verbose', "オプション '-q, --quiet' と '--verbose' は同時に指定できません"],
  ['explain a b', "'explain' の引数が多すぎます。指定できるのは 1 個ですが、2 個あります。"],
  ['rules a', "'rules' の引数が多すぎます。指定できるのは 0 個ですが、1 個あります。"],
])('the wrong call "%s" is answered in Japanese', (call, answer) => {
  expect(outputOf(call.split(' '))).toBe(`エラー: ${answer}\n`);
});

test.each([
  [{ crawl: 'yes' }, '設定の "crawl" は true または false にしてください。指定された値は "yes" です。'],
  [{ locale: 'fr' }, '設定の "locale" は en、ja のいずれかにしてください。指定された値は "fr" です。'],
  [{ failOn: 'x' }, '設定の "failOn" は error、warning、never のいずれかにしてください。指定された値は "x" です。'],
  [{ targets: 'dist' }, '設定の "targets" は文字列のリストにしてください。指定された値は "dist" です。'],
  [{ headers: [] }, '設定の "headers" は値が文字列のオブジェクトにしてください。'],
  [{ rulez: {} }, '設定に不明なキー "rulez" があります。"rules" の誤りではありませんか？'],
])('the configuration %j is refused in Japanese', (config, expected) => {
  expect(t.text(errorOf(() => entriesOf(config as Config)))).toBe(expected);
});

test('the levels of a rule keep their names in Japanese', () => {
  const message = errorOf(() => selectRules({ ruleSettings: { 'image-name': 'on' as never } }));
  expect(t.text(message)).toContain('off、warn、error を使ってください。');
});

test('a broken template is explained in Japanese', () => {
  const error = new TemplateError(msg`this ${'"'} is never closed.`, '- a "b', 4);
  expect(t.text(describeFault('a.yml', error))).toBe(
    'a.yml の 1 行 5 列に誤りがあります: この " が閉じられていません。',
  );
});

test('the pretty report of conformance is Japanese throughout', () => {
  const finding = { rule: 'image-name', outcome: 'cantTell', message: 'Remove it.', path: 'img', html: '<img>' };
  const criterion = {
    id: '1.1.1',
    title: 'Non-text Content',
    level: 'A',
    outcome: 'cantTell',
    failedTechniques: [],
    findings: [finding],
    untested: [{ rule: 'image-text', reason: 'This takes reading the text in images.' }],
  };
  const report = {
    url: 'html',
    asked: { criterion: '1.1.1' },
    outcome: 'cantTell',
    criteria: [criterion],
    ...withNotes([msg`The script ${'a.js'} did not load.`]),
  };
  const lines = prettyConformance(report as never, { t }).split('\n');
  expect(lines.slice(0, 6)).toEqual([
    '要確認  1.1.1 非テキストコンテンツ  レベル A',
    '  削除してください。 (image-name)',
    '    img  <img>',
    '  未検査: image-text: 画像内の文字の読み取りが必要です。',
    '',
    'スクリプト a.js を読み込めませんでした。',
  ]);
});

test('a Japanese character takes two columns', () => {
  expect(['WCAG', 'ACT ルール', '印が付かない例'].map((title) => paddedTo(12, title))).toEqual([
    'WCAG        ',
    'ACT ルール  ',
    '印が付かない例',
  ]);
});
