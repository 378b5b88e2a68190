import type { Catalogue } from '../translator.js';

/** What commander says in its own words. Each error follows "error: ". */
export const commander: Catalogue = {
  'Usage:': '使い方:',
  'Arguments:': '引数:',
  'Commands:': 'コマンド:',
  'Global Options:': '共通オプション:',
  "unknown option '{0}'": "オプション '{0:any}' はありません。",
  "unknown command '{0}'": "コマンド '{0:any}' はありません。",
  '(Did you mean {0}?)': '（{0} の誤りではありませんか？）',
  '(Did you mean one of {0}?)': '（{0:any} のいずれかの誤りではありませんか？）',
  "missing required argument '{0}'": "必須の引数 '{0}' がありません。",
  "option '{0}' argument missing": "オプション '{0:any}' には値が必要です。",
  "option '{0}' argument '{1}' is invalid.": "オプション '{0:any}' に '{1:any}' は指定できません。",
  "option '{0}' argument '' is invalid.": "オプション '{0:any}' に空の値は指定できません。",
  'Allowed choices are {0}.': '指定できる値は {0:any} です。',
  "option '{0}' cannot be used with option '{1}'": "オプション '{0:any}' と '{1:any}' は同時に指定できません。",
  "too many arguments for '{0}'.": "'{0}' の引数が多すぎます。",
  'Expected {0} argument but got {1}.': '指定できるのは {0} 個ですが、{1} 個あります。',
  'Expected {0} arguments but got {1}.': '指定できるのは {0} 個ですが、{1} 個あります。',
};
