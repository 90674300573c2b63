import { Refusal, STORE_LIMITS } from '@gridhull/contracts';
import { createParamDecorator, type ExecutionContext, HttpStatus } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Request } from 'express';
import { parseJson } from '../parse-json';
import { HttpRefusal } from './problem.filter';

export const MOST_BYTES = STORE_LIMITS.megabytes * 2 ** 20;

/** Bodies stay bytes until `JsonBody` parses them, so that a syntax error names its line. */
export function readJsonBodies(app: NestExpressApplication): void {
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
