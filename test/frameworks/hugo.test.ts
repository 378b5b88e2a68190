import { faults } from './apps/hugo.faults.js';
import { testApp } from './harness/suite.js';

const BUILD = 'hugo --quiet';

testApp({
  name: 'hugo',
  faults,
  async start(app) {
    await app.run(BUILD);
    return ['public', '--build', BUILD];
  },
  commands: [BUILD],
  fixed: {
    'layouts/partials/footer.html': ['<footer>'],
    'layouts/shortcodes/map.html': ['title="Orchard map"'],
    'themes/pier/layouts/_default/list.html': ['<button class="sort'],
    'themes/pier/assets/css/main.css': ['color: #707970'],
    'content/varieties/russet.md': ['![Apple blossom](', 'lang="fr-FR"'],
  },
});
