import { resolve } from 'node:path';
import { type HostPattern, isLoopbackHost, parseAllowList } from './guard/addresses.js';
import { type ProxyTrust, parseProxies } from './http/proxies.js';

/** A wrong setting, which is shown without a stack. */
export class SettingError extends Error {}

export interface Settings {
  role: 'all' | 'web' | 'worker';
  host: string;
  port: number;
  publicUrl: URL | undefined;
  accessToken: string | undefined;
  isPublic: boolean;
  trustedProxies: ProxyTrust;
  databaseUrl: string | undefined;
  dataDir: string;
  allowHosts: HostPattern[];
  browsers: number;
  browserMegabytes: number;
  probes: 'none' | 'safe';
  allowsStates: boolean;
  leaseSeconds: number;
  retentionDays: number;
  logLevel: string;
  limits: Record<'pages' | 'sites' | 'seconds' | 'queued' | 'diagnosesAMinute' | 'requestsAMinute', number>;
}

const SHORTEST_TOKEN = 16;

export function settingsFrom(env: NodeJS.ProcessEnv): Settings {
  function whole(name: string, usual: number, least = 1, most = 1_000_000): number {
    const value = env[name]?.trim() ? Number(env[name]) : usual;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new SettingError(`${name} must be a whole number from ${least} to ${most}, but is "${env[name]}".`);
  }
  function oneOf<Value extends string>(name: string, ...values: Value[]): Value {
    const value = (env[name]?.trim().toLowerCase() || values[0]) as Value;
    if (values.includes(value)) return value;
    throw new SettingError(`${name} must be one of ${values.join(', ')}, but is "${env[name]}".`);
  }
  const isSet = (name: string): boolean => /^(true|1)$/.test(oneOf(name, 'false', 'true', '0', '1'));
  function parsed<Value>(name: string, parse: (text: string) => Value): Value | undefined {
    try {
      return env[name] ? parse(env[name]) : undefined;
    } catch (error) {
      throw new SettingError(`${name} is not valid: ${(error as Error).message}`);
    }
  }

  const isPublic = isSet('PUBLIC_MODE');
  const settings: Settings = {
    role: oneOf('ROLE', 'all', 'web', 'worker'),
    host: env.HOST || '127.0.0.1',
    port: whole('PORT', 4700, 0, 65_535),
    publicUrl: parsed('PUBLIC_URL', (text) => new URL(new URL(text).origin)),
    accessToken: env.ACCESS_TOKEN || undefined,
    isPublic,
    trustedProxies: parsed('TRUSTED_PROXIES', parseProxies) ?? (() => false),
    databaseUrl: env.DATABASE_URL || undefined,
    dataDir: resolve(env.INIT_CWD ?? '.', env.DATA_DIR || '.curbcut-data'),
    allowHosts: parsed('ALLOW_HOSTS', parseAllowList) ?? [],
    browsers: whole('BROWSERS', 2, 1, 32),
    browserMegabytes: whole('BROWSER_MEGABYTES', 1500),
    probes: oneOf('PROBES', 'safe', 'none'),
    allowsStates: isSet('ALLOW_STATES'),
    leaseSeconds: whole('LEASE_SECONDS', 15, 2),
    retentionDays: whole('RETENTION_DAYS', 90, 0),
    logLevel: oneOf('LOG_LEVEL', 'info', 'debug', 'warn', 'error', 'silent'),
    limits: {
      pages: whole('MAX_PAGES', 50),
      seconds: whole('MAX_SECONDS', 600, 1, 36_000),
      queued: whole('MAX_QUEUED', isPublic ? 100 : 1000),
      diagnosesAMinute: whole('DIAGNOSES_A_MINUTE', isPublic ? 10 : 300),
      requestsAMinute: whole('REQUESTS_A_MINUTE', isPublic ? 1200 : 12_000),
      sites: whole('MAX_SITES', isPublic ? 0 : 1000, 0),
    },
  };
  const { host, accessToken, role, databaseUrl } = settings;
  if (!isLoopbackHost(host) && !accessToken && !isPublic)
    throw new SettingError(`To listen on ${host}, set ACCESS_TOKEN, or PUBLIC_MODE=true to let anyone in.`);
  if (accessToken && accessToken.length < SHORTEST_TOKEN)
    throw new SettingError(`ACCESS_TOKEN must have at least ${SHORTEST_TOKEN} characters.`);
  if (role !== 'all' && !databaseUrl)
    throw new SettingError(`ROLE=${role} needs DATABASE_URL, as only one process can open the embedded database.`);
  return settings;
}
