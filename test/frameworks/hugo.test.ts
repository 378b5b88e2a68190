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
});
