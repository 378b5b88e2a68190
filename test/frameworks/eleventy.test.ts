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
  fixed: {
    '_includes/header.njk': ['| url }}" alt="Harbour lighthouse">'],
    '_includes/layouts/base.njk': ['<html lang="en">', '.small-print { color: #767676; }'],
    'content/index.njk': ['<button class="more'],
    'content/notes/spring-tides.md': ['![Tide chart](/img/tide-chart.svg)', '[![Contact](/img/north-pier.svg)]'],
    'public/css/index.css': ['color: #767676'],
  },
});
