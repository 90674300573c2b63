import { Refusal, STORE_LIMITS } from '@gridhull/contracts';
import { parseJson } from '@gridhull/series';
import {
  createParamDecorator,
  type ExecutionContext,
  HttpStatus,
  PayloadTooLargeException,
} from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { sessionOf } from '../access/gate';
import { HttpRefusal } from './problem.filter';

export const MOST_BYTES = STORE_LIMITS.megabytes * 2 ** 20;

/** Room for a form's other fields beside a file of the largest size. */
const FORM_BYTES = 2 ** 20;
/** Anyone may send to the sign-in, so it takes little. */
const SIGN_IN_BYTES = 4096;

/** Bodies stay bytes until `JsonBody` parses them, so that a syntax error names its line. */
export function readJsonBodies(app: NestExpressApplication): void {
  app.use((request: Request, response: Response, next: NextFunction) => {
    const isStranger = !sessionOf(response)?.access;
    const length = Number(request.get('content-length') ?? 0);
    if (length > MOST_BYTES + FORM_BYTES) throw new PayloadTooLargeException();
    if (
      isStranger &&
      (length > SIGN_IN_BYTES || request.get('transfer-encoding') || request.get('content-encoding'))
    )
      throw new HttpRefusal(HttpStatus.PAYLOAD_TOO_LARGE, {
        message: `Without a token, a body must be plain and state a length of at most ${SIGN_IN_BYTES} bytes`,
      });
    next();
  });
  app.useBodyParser('raw', { type: 'application/json', limit: MOST_BYTES });
}

/** The request's JSON document, not yet validated. */
export const JsonBody = createParamDecorator((_: unknown, context: ExecutionContext): unknown => {
  const { body } = context.switchToHttp().getRequest<Request>();
  if (!Buffer.isBuffer(body)) {
    const message = 'send a JSON body with the header Content-Type: application/json';
    throw new HttpRefusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, { message });
  }
  try {
    return parseJson(body);
  } catch (error) {
    throw error instanceof Refusal ? new HttpRefusal(HttpStatus.BAD_REQUEST, error.faults) : error;
  }
});
