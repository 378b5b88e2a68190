import { faults } from './apps/eleventy.faults.js';
import { testApp } from './harness/suite.js';

const BUILD = 'eleventy --quiet';

testApp({
  name: 'eleventy',
  faults,
  async start(app) {
    await app.run(BUILD);
    return ['_site', '--build', BUILD];
  },
  commands: [BUILD],
});
