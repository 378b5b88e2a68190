import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server. A route is a page's markup or a request handler, and routes may be added while it runs. */
export async function startServer(routes = {}, create = createServer) {
  const requests = [];
  const server = create((request, response) => {
    requests.push(request.url);
    const route = routes[new URL(request.url, 'http://localhost').pathname];
    if (typeof route === 'function') return route(request, response);
    response.writeHead(route === undefined ? 404 : 200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(route ?? 'Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    port,
    routes,
    requests,
    origin: `http://127.0.0.1:${port}`,
    /** The same server as another site, which a browser gives a process of its own. */
    otherSite: `http://localhost:${port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

export const respond =
  (body, headers = {}, { status = 200, delay = 0 } = {}) =>
  (_, response) =>
    setTimeout(() => response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body), delay);
