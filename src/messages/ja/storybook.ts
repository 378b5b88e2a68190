import type { Catalogue } from '../translator.js';

/** A Storybook as a target. */
export const storybook: Catalogue = {
  'Storybook’s preview did not start: {0}': 'Storybook のプレビューが起動しませんでした: {0:cause}',
  'The story could not be loaded: {0}': 'ストーリーを読み込めませんでした: {0:any}',
  'The story threw an error in a loader or in beforeEach: {0}':
    'ストーリーのローダーまたは beforeEach でエラーが発生しました: {0:any}',
  'The story threw an error while it was rendered: {0}': 'ストーリーの描画中にエラーが発生しました: {0:any}',
  'The story’s play function threw an error: {0}': 'ストーリーの play 関数でエラーが発生しました: {0:any}',
  'The story threw an error in afterEach: {0}': 'ストーリーの afterEach でエラーが発生しました: {0:any}',
  'The story’s play function did not end in time.': 'ストーリーの play 関数が時間内に終了しませんでした。',
  'The story was not rendered in time.': 'ストーリーが時間内に描画されませんでした。',
  'The story led to {0}, which is not Storybook.': 'ストーリーから Storybook ではないページ {0:any} に移動しました。',
  'A story is made by scripts, so it can be checked only in a browser.':
    'ストーリーはスクリプトで生成されるため、ブラウザーでのみ検査できます。',
  'Checks are turned off with {0}.': '{0:any} により検査が無効になっています。',

  'This is a Storybook, but its index.json can’t be read: {0}':
    'これは Storybook ですが、index.json を読み取れません: {0:cause}',
  'it is no list of stories.': 'ストーリーの一覧ではありません。',
  'its iframe.html leads to another page.': 'iframe.html が別のページに転送されます。',
  'This Storybook has no stories.': 'この Storybook にはストーリーがありません。',
  'This Storybook has no story with the id {0}.': 'この Storybook には ID が {0:any} のストーリーがありません。',
  'This is a docs page with no stories.': 'これはストーリーのないドキュメントページです。',
  'To check all stories, leave the query out of the address.':
    'すべてのストーリーを検査するには、アドレスからクエリーを除いてください。',
  'It is a Storybook.': 'これは Storybook です。',
  'Name it as a target to check its stories.': 'ストーリーを検査するには、対象として指定してください。',

  'Skipped: {0}.': '{0}をスキップしました。',
  'In Storybook: {0}': 'Storybook 内の場所: {0}',
};
