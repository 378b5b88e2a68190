import 'curbcut-core/css/debug.css';
import { AccessibilityChecker } from 'curbcut-core/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const onFindings = (findings) => {
  window.found = findings.map(({ rule }) => rule);
};
createRoot(document.getElementById('app')).render(
  createElement(AccessibilityChecker, { onFindings }, createElement('img', { src: 'data:,' })),
);
