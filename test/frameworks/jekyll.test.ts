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
});
