import type { Catalogue } from '../translator.js';

export const landmarks: Catalogue = {
  'All content is inside a landmark': 'すべての内容がランドマークの中にある',
  'Screen reader users who move from landmark to landmark miss what lies between them.':
    'ランドマーク間を移動するスクリーンリーダーの利用者は、その外の内容を見落とします。',
  '{0} is outside every landmark.': '{0} はどのランドマークにも含まれていません。',
  'Put it in <header>, <nav>, <main>, <aside> or <footer>.':
    '<header>、<nav>、<main>、<aside>、<footer> のいずれかに入れてください。',
  'Landmarks of one kind can be told apart': '同じ種類のランドマークを区別できる',
  'A screen reader lists landmarks by their kind and name, so two that share both look the same.':
    'スクリーンリーダーはランドマークを種類と名前で一覧にするため、両方が同じだと区別できません。',
  'An earlier {0} is a {1} landmark too, and a page should have one.':
    '前にある {0} も {1} ランドマークですが、これはページに 1 つだけにすべきです。',
  'Merge them, or make one a <div>.': '統合するか、一方を <div> にしてください。',
  'This {0} landmark and an earlier {1} {2}.': 'この {0} ランドマークと前にある {1} は、{2:phrase}。',
  'Give each an aria-label that says what it holds.': 'それぞれに内容を表す aria-label を付けてください。',
  'are both named {0}': 'どちらも名前が {0} です',
  'have no name': 'どちらも名前がありません',
  'Add role="{0}" to {1}.': '{1} に role="{0}" を追加します。',
  'Pages have a main landmark': 'ページに main ランドマークがある',
  'Screen reader users jump to the main landmark to get past what every page of the site repeats.':
    'スクリーンリーダーの利用者は、main ランドマークに移動してサイト共通の部分を飛ばします。',
  'This page has no main landmark.': 'このページには main ランドマークがありません。',
  'Wrap the content that is its own in <main>.': 'ページ固有の内容を <main> で囲んでください。',
};
