import { type Session, signInSchema, validate } from '@gridhull/contracts';
import { Controller, Delete, Get, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { CookieOptions, Response } from 'express';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { Gate, sessionOf, TOKEN_COOKIE, unauthorized } from './gate';

const THIRTY_DAYS = 30 * 86_400_000;

const cookieOptions = ({ req }: Response): CookieOptions => ({
  httpOnly: true,
  sameSite: 'strict',
  path: '/api',
  secure: req.get('origin')?.startsWith('https:'),
});

@ApiTags('Server')
@Controller('session')
export class SessionController {
  constructor(private readonly gate: Gate) {}

  @Get()
  @Operation('Tell whether a token is needed, and what yours may do', { answer: 'Session' })
  get(@Res({ passthrough: true }) response: Response): Session | undefined {
    return sessionOf(response);
  }

  @Post()
  @Operation('Sign a browser in, with a cookie that its scripts cannot read', {
    body: 'SignIn',
    answer: 'Session',
  })
  async signIn(@JsonBody() body: unknown, @Res({ passthrough: true }) response: Response): Promise<Session> {
    const { token } = validate(signInSchema, body);
    const session = await this.gate.sessionFor(token);
    if (!session.access)
      throw unauthorized('This token is unknown or revoked; copy it again, or ask for a new one');
    if (session.needsToken)
      response.cookie(TOKEN_COOKIE, token, { ...cookieOptions(response), maxAge: THIRTY_DAYS });
    return session;
  }

  @Delete()
  @Operation('Sign a browser out')
  signOut(@Res({ passthrough: true }) response: Response): void {
    response.clearCookie(TOKEN_COOKIE, cookieOptions(response));
  }
}
