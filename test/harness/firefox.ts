import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { folderWith } from './files.js';

export const FIREFOX = ['/usr/bin/firefox-esr', '/usr/bin/firefox'].find(existsSync);

/** Gives what a page posts to `/result`. All but loopback goes to a proxy, which is the test's own server. */
export async function resultInFirefox(server, path) {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': server.port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': server.port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  const profile = folderWith({ 'user.js': lines.join('\n') });
  const result = new Promise((resolve) => {
    server.routes['/result'] = (request, response) => resolve(text(request).finally(() => response.end()));
  });
  const child = spawn(FIREFOX, ['--headless', '--no-remote', '--profile', profile, server.origin + path], {
    stdio: 'ignore',
  });
  const exit = once(child, 'exit');
  try {
    return JSON.parse(await Promise.race([result, exit.then(() => Promise.reject(new Error('Firefox exited.')))]));
  } finally {
    child.kill();
    await exit;
  }
}
