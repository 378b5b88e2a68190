import { faults } from './apps/vite-mui.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'vite-mui',
  faults,
  start: (app) => app.serve('vite --host 127.0.0.1 --port {port}'),
  commands: ['npm run build'],
  fixed: {
    'src/App.tsx': [
      "color: 'grey.600'",
      "color: 'text.secondary'",
      'theme.palette.grey[600]',
      '<Typography color="textSecondary">',
      "{ xs: '#333', sm: '#767676' }",
      'variant="contained" sx={{ \'&:focus-visible\': { outline:',
      'minWidth: 24, minHeight: 24',
    ],
    'src/theme.ts': ["main: '#317cb3'"],
  },
});
