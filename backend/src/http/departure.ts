import { createParamDecorator, type ExecutionContext, HttpStatus } from '@nestjs/common';
import type { Response } from 'express';
import { HttpRefusal } from './problem.filter';

/** A signal that aborts when the client leaves before its answer. */
export const Departure = createParamDecorator((_: unknown, context: ExecutionContext): AbortSignal => {
  const response = context.switchToHttp().getResponse<Response>();
  const departure = new AbortController();
  const leave = (): void => {
    if (response.writableEnded) return;
    departure.abort(new HttpRefusal(HttpStatus.REQUEST_TIMEOUT, { message: 'the client left' }));
  };
  if (response.closed) leave();
  else response.once('close', leave);
  return departure.signal;
});
