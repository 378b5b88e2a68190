/** The words by which an address shows that it takes statistics, logs or errors, and gives a page nothing to show. */
const REPORTING =
  /(?<![a-z])(analytics|beacons?|collect|envelope|heartbeat|insights|logs?|metrics|ping|pixel|rum|sentry|telemetry|track(ing)?|vitals|matomo|piwik|plausible|posthog|segment|doubleclick|googletagmanager|hotjar|clarity)(?![a-z])/i;

/** Whether a page's content may depend on the answer to a request. The type is Playwright's or the protocol's. */
export function mayBringContent(type: string, method: string, url: string): boolean {
  if (!/^(fetch|xhr)$/i.test(type) || /^(HEAD|OPTIONS)$/.test(method)) return false;
  return !REPORTING.test(url.replace(/[?#].*/s, ''));
}
