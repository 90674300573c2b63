import { STATUS_CODES } from 'node:http';
import { type Fault, type Problem, Refusal, STORE_LIMITS } from '@gridhull/contracts';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, HttpStatus } from '@nestjs/common';
import type { Response } from 'express';
import { logError } from '../log';
import { isDiskFull, isOutOfReach } from '../store/store-faults';

/** A refusal with a status other than 422. */
export class HttpRefusal extends Refusal {
  constructor(
    readonly status: HttpStatus,
    faults: Fault | Fault[],
    readonly headers: Record<string, string> = {},
  ) {
    super(faults);
  }
}

/** Nest marks a fault of the client with an `HttpException`, and Express with `expose`. */
function clientStatus(error: unknown): number | undefined {
  if (error instanceof HttpException) return error.getStatus() < 500 ? error.getStatus() : undefined;
  const { expose, status } = Object(error) as { expose?: boolean; status?: number };
  return expose ? status : undefined;
}

function problem(status: number, detail: string, faults: Fault[] = [{ message: detail }]): Problem {
  return { title: STATUS_CODES[status] ?? 'Error', status, detail, faults };
}

function clientProblem(error: unknown): Problem | undefined {
  if (error instanceof Refusal) {
    const status = error instanceof HttpRefusal ? error.status : HttpStatus.UNPROCESSABLE_ENTITY;
    return problem(status, error.message, error.faults);
  }
  const status = clientStatus(error);
  if (status === HttpStatus.PAYLOAD_TOO_LARGE)
    return problem(
      status,
      `A file or a request may have at most ${STORE_LIMITS.megabytes} MB; send a shorter span`,
    );
  return status === undefined ? undefined : problem(status, (error as Error).message);
}

function serverProblem(error: unknown): Problem {
  logError(error);
  if (isDiskFull(error))
    return problem(
      507,
      "The server's disk is full, so this was not stored. What was stored before is whole; free some space and try again.",
    );
  if (isOutOfReach(error))
    return problem(503, 'The server cannot reach its store just now; try again in a moment.');
  return problem(500, "This is a fault in Gridhull, not in your input. The server's log has the details.");
}

/** Answers every error as RFC 9457 asks. What is not the client's fault is logged, and answered without details. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const answer = clientProblem(error) ?? serverProblem(error);
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) return void response.destroy();
    if (error instanceof HttpRefusal) response.set(error.headers);
    response.status(answer.status).type('application/problem+json').json(answer);
  }
}
