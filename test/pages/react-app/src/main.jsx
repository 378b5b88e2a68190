import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as scenes from './scenes.jsx';

const Scene = scenes[new URLSearchParams(location.search).get('scene')];
const app = <StrictMode><Scene /></StrictMode>;
const container = document.getElementById('root');
if (Scene === scenes.Hydrated) {
  container.innerHTML = window.served = renderToString(app);
  hydrateRoot(container, app);
} else createRoot(container).render(app);
