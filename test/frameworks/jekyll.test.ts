import { faults } from './apps/jekyll.faults.js';
import { testApp } from './harness/suite.js';

const BUILD = 'jekyll build --quiet';

testApp({
  name: 'jekyll',
  faults,
  async start(app) {
    await app.run(BUILD);
    return ['_site', '--build', BUILD];
  },
  commands: [BUILD],
  fixed: {
    '_includes/header.html': ['alt="Watering can" />'],
    '_sass/main.scss': ['$mutedColor: #767676;'],
    '_sass/_posts.scss': ['color: #b75d45;'],
    '_posts/2024-03-02-first-sowing.md': ['![Potting shed]({{ "/assets'],
  },
});
