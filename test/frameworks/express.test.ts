import { faults } from './apps/express.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'express',
  faults,
  start: (app) => app.serve('PORT={port} node bin/www', ['/', '/join']),
  commands: [
    `node -e "for (const view of ['index', 'join']) require('ejs').renderFile('views/' + view + '.ejs', { title: '', tools: [], token: '' })"`,
  ],
  fixed: {
    'views/partials/top.ejs': ["<html lang='en'>", "alt='Tool shed' />"],
    'views/index.ejs': ["<p style='color: #767676'>", "<button class='more"],
    'views/join.ejs': ["aria-label='Close'"],
  },
});
