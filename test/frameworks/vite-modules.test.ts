import { faults } from './apps/vite-modules.faults.js';
import { testLines } from './harness/other-server.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'vite-modules',
  faults,
  start: (app) => app.serve('vite --host 127.0.0.1 --port {port}'),
  commands: ['npm run build'],
  fixed: {
    'src/styles/_variables.scss': ['$muted: #73777c;', "'delayed': #9c6e0f,", '$silver: #a8a8a8;'],
    'src/styles/main.scss': ['.legal {\n  color: #767676;', 'div.pager > button {\n  min-width: 24px;'],
    'src/styles/_footer.sass': ['    color: #767676\n'],
    'src/styles/tokens.css': ['hsl(210 10% 47.2%)'],
    'src/components/Timetable.module.scss': ['rgba(v.$ink, 0.64)', 'v.caption(#6e7881)'],
    'src/components/Search.module.css': ['outline: revert;', '  padding: 0;\n  min-width: 24px;', 'rgb(118 118 118)'],
    'src/components/Weather.tsx': ["const faint = '#767676'", "isCalm ? '#428453' : '#b00020'"],
  },
});

testLines('with CSS source maps', {
  name: 'vite-modules',
  faults,
  start: (app) => app.serve('vite --mode maps --host 127.0.0.1 --port {port}'),
});
