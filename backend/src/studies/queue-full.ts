import {
  type CallHandler,
  type ExecutionContext,
  HttpStatus,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Response } from 'express';
import { type Observable, tap } from 'rxjs';
import { HttpRefusal } from '../http/problem.filter';

export class QueueFull extends HttpRefusal {
  constructor(
    cause: string,
    readonly retrySeconds: number,
  ) {
    super(HttpStatus.TOO_MANY_REQUESTS, { message: `${cause}; try again in ${retrySeconds} s` });
  }
}

/** Tells a client that met a full queue when to come back. */
@Injectable()
export class RetryAfter implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const error = (cause: unknown): void => {
      if (cause instanceof QueueFull)
        context.switchToHttp().getResponse<Response>().setHeader('Retry-After', cause.retrySeconds);
    };
    return next.handle().pipe(tap({ error }));
  }
}
