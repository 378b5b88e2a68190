import { faults } from './apps/vue.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'vue',
  faults,
  start: (app) => app.serve('vite --host 127.0.0.1 --port {port}', ['/', '/book']),
  commands: ['vite build', 'vue-tsc --build'],
  fixed: {
    'src/components/SiteHeader.vue': [
      '<RouterLink to="/tickets" class="tickets" aria-label="Tickets">',
      'color: #767676;',
    ],
    'src/views/HomeView.vue': [
      '<CrewPhoto photo="/tom-reed.svg" name="',
      '<IconButton @click="isOpen = false" aria-label="Search">',
    ],
  },
});
