import { HttpStatus } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { ipKeyGenerator, rateLimit } from 'express-rate-limit';
import { HttpRefusal } from '../http/problem.filter';
import { sessionOf } from './gate';

/** Counts the requests of each token, and of each address that has none. */
export const limitRate = (limit: number): RequestHandler =>
  rateLimit({
    limit,
    windowMs: 60_000,
    standardHeaders: 'draft-8',
    legacyHeaders: false,
    validate: false,
    keyGenerator(request, response) {
      const name = sessionOf(response)?.name;
      return name ? `token ${name}` : ipKeyGenerator(request.ip ?? '');
    },
    handler(_, response, next) {
      const message = `More than ${limit} requests came in a minute; try again in ${response.get('Retry-After')} s, or raise GRIDHULL_REQUESTS_PER_MINUTE`;
      next(new HttpRefusal(HttpStatus.TOO_MANY_REQUESTS, { message }));
    },
  });
