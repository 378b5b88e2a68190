import { faults } from './apps/angular.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'angular',
  faults,
  start: (app) => app.serve('ng serve --host 127.0.0.1 --port {port}', ['/', '/book']),
  // The build checks the types of the templates too.
  commands: ['ng build'],
  fixed: {
    'src/index.html': ['<html lang="en">'],
    'src/app/site-header.ts': ['class="tickets" aria-label="Tickets">', 'color: #767676;'],
    'src/app/home/home.html': ['(click)="isOpen.set(false)" label="Search">'],
  },
});
