import { HttpStatus } from '@nestjs/common';
import { HttpRefusal } from './problem.filter';

export class QueueFull extends HttpRefusal {
  constructor(cause: string, retrySeconds: number) {
    const message = `${cause}; try again in ${retrySeconds} s`;
    super(HttpStatus.TOO_MANY_REQUESTS, { message }, { 'Retry-After': String(retrySeconds) });
  }
}
