import { BlockList, isIP } from 'node:net';
import { HttpStatus } from '@nestjs/common';
import type { Request, RequestHandler } from 'express';
import { HttpRefusal } from '../http/problem.filter';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export const isLoopback = (address: string): boolean =>
  isIP(address) !== 0 && LOOPBACK.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4');

const parsed = (url: string): URL | undefined => (URL.canParse(url) ? new URL(url) : undefined);

/** A page whose own name is made to resolve to 127.0.0.1 still sends that name. */
function namesThisMachine(host: string): boolean {
  const name = parsed(`http://${host}`)?.hostname.replace(/^\[|\]$/g, '') ?? '';
  return !host.includes('@') && (name === 'localhost' || isLoopback(name));
}

/** The scheme is left out, as a proxy may end TLS. A link from another site may open a page, and no more. */
function isFromAnotherSite(request: Request, host: string): boolean {
  const origin = request.get('origin');
  if (origin !== undefined) return parsed(origin)?.host !== host.toLowerCase();
  const isForeign = ['cross-site', 'same-site'].includes(request.get('sec-fetch-site') ?? '');
  return isForeign && request.get('sec-fetch-dest') !== 'document';
}

/** Keeps other web pages from reaching the server through a user's browser. */
export const refuseForeignPages =
  (needsToken: boolean): RequestHandler =>
  (request, _, next) => {
    const host = request.get('host') ?? '';
    if (!needsToken && !namesThisMachine(host))
      throw new HttpRefusal(HttpStatus.FORBIDDEN, {
        field: 'Host',
        message:
          'a server without tokens only answers to localhost or 127.0.0.1; use that address, or start it with --require-token',
      });
    if (isFromAnotherSite(request, host))
      throw new HttpRefusal(HttpStatus.FORBIDDEN, {
        field: 'Origin',
        message:
          "other sites' pages may not use this server; behind a proxy, pass the Host header on unchanged",
      });
    next();
  };
