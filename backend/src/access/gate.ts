import type { Session } from '@gridhull/contracts';
import { HttpStatus } from '@nestjs/common';
import type { Request, RequestHandler, Response } from 'express';
import { HttpRefusal } from '../http/problem.filter';
import type { Tokens } from './tokens';

export const TOKEN_COOKIE = 'gridhull_token';

const OPEN_TO_ALL = /^\/(health|session|openapi\.json)\/?$/;
/** The routes that take a body and store nothing. Any other needs a read-write token. */
const ONLY_COMPUTING = /^\/(run|forecasts\/preview|tariffs\/urdb\/preview|fleets\/file\/preview)\/?$/;

const tokenOf = (request: Request): string | undefined =>
  (/^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '') ??
    new RegExp(`(?:^|; *)${TOKEN_COOKIE}=([^;]+)`).exec(request.get('cookie') ?? ''))?.[1];

/** What `Gate.identify` found out about a request. */
export const sessionOf = (response: Response): Session | undefined =>
  response.locals.session as Session | undefined;

export const unauthorized = (message: string): HttpRefusal =>
  new HttpRefusal(HttpStatus.UNAUTHORIZED, { message }, { 'WWW-Authenticate': 'Bearer' });

/** Decides who may do what. It looks at headers only, so a refused body is never kept in memory. */
export class Gate {
  constructor(
    private readonly tokens: Tokens,
    private readonly needsToken: boolean,
  ) {}

  async sessionFor(token: string | undefined): Promise<Session> {
    if (!this.needsToken) return { needsToken: false, access: 'read-write' };
    const found = await this.tokens.find(token);
    return { needsToken: true, access: found?.access, name: found?.name };
  }

  readonly identify: RequestHandler = async (request, response, next) => {
    response.locals.session = await this.sessionFor(tokenOf(request));
    next();
  };

  readonly authorize: RequestHandler = ({ method, path }, response, next) => {
    const access = sessionOf(response)?.access;
    if (OPEN_TO_ALL.test(path) || access === 'read-write') return next();
    if (!access)
      throw unauthorized('Sign in, or send a valid token in the header Authorization: Bearer TOKEN');
    if (['GET', 'HEAD'].includes(method) || ONLY_COMPUTING.test(path)) return next();
    throw new HttpRefusal(HttpStatus.FORBIDDEN, {
      message: 'Your token is read-only, so nothing was changed; use a read-write token',
    });
  };
}
