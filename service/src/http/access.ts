import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { isIP } from 'node:net';
import { normalizeIP } from '@fastify/rate-limit';
import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isLoopbackHost, withoutBrackets } from '../guard/addresses.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { withoutPort } from './proxies.js';

const [VISITOR, SESSION] = ['curbcut-visitor', 'curbcut-session'];
const YEAR = 365 * 24 * 3600;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');
const areSame = (one: string, other: string): boolean =>
  timingSafeEqual(Buffer.from(hashOf(one)), Buffer.from(hashOf(other)));

/** What limits are counted by. One IPv6 customer has a whole network. */
export const clientOf = ({ ip }: FastifyRequest): string => normalizeIP(withoutPort(ip), 64);

/** Who may ask, and for whose diagnoses. */
export class Access {
  private readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Another site can point a name of its own at this server, but not an address. And it must not make a visitor's browser ask. */
  checkHostAndOrigin({ headers: { host = '', origin } }: FastifyRequest): void {
    const { publicUrl, host: listening } = this.settings;
    const name = URL.canParse(`http://${host}`) ? withoutBrackets(new URL(`http://${host}`).hostname) : '';
    if (name !== publicUrl?.hostname && !isLoopbackHost(name) && (!isIP(name) || isLoopbackHost(listening)))
      throw new Refusal('FORBIDDEN', 'This server does not answer to that name. Whoever runs it can set PUBLIC_URL.');
    if (origin !== undefined && origin !== publicUrl?.origin && origin !== `http://${host}`)
      throw new Refusal('FORBIDDEN', 'Requests from other sites are refused.');
  }

  requireToken(request: FastifyRequest): void {
    if (!this.settings.isPublic && this.settings.accessToken && !this.hasToken(request))
      throw new Refusal('UNAUTHENTICATED', 'This server needs its access token.');
  }

  /** In public mode the token guards the metrics alone, which without one are not shown. */
  requireOperator(request: FastifyRequest): void {
    const { isPublic, accessToken } = this.settings;
    if ((isPublic || accessToken) && !this.hasToken(request))
      throw new Refusal('UNAUTHENTICATED', 'This server needs its access token.');
  }

  signIn(token: unknown, reply: FastifyReply): void {
    const { accessToken } = this.settings;
    if (!accessToken || typeof token !== 'string' || !areSame(token, accessToken))
      throw new Refusal('UNAUTHENTICATED', 'That is not the access token.');
    this.setCookie(reply, SESSION, hashOf(`session ${accessToken}`));
  }

  signOut(reply: FastifyReply): void {
    this.setCookie(reply, SESSION, '', 0);
  }

  isSignedIn({ headers: { cookie = '' } }: FastifyRequest): boolean {
    const { accessToken } = this.settings;
    return Boolean(accessToken) && areSame(parse(cookie)[SESSION] ?? '', hashOf(`session ${accessToken}`));
  }

  /** A team shares its diagnoses. In public mode each visitor has their own, by a random cookie. */
  ownerOf(request: FastifyRequest, reply: FastifyReply): string {
    if (!this.settings.isPublic) return '';
    let visitor = parse(request.headers.cookie ?? '')[VISITOR] ?? '';
    if (!/^[\da-f]{48}$/.test(visitor)) {
      visitor = randomBytes(24).toString('hex');
      this.setCookie(reply, VISITOR, visitor);
    }
    return hashOf(visitor);
  }

  private hasToken(request: FastifyRequest): boolean {
    const { accessToken } = this.settings;
    const { authorization = '' } = request.headers;
    if (!accessToken) return false;
    return areSame(authorization.replace(/^bearer /i, ''), accessToken) || this.isSignedIn(request);
  }

  private setCookie(reply: FastifyReply, name: string, value: string, maxAge = YEAR): void {
    const secure = this.settings.publicUrl?.protocol === 'https:';
    reply.header('set-cookie', serialize(name, value, { httpOnly: true, sameSite: 'lax', secure, path: '/', maxAge }));
  }
}
