import type { RequestHandler } from 'express';
import { log } from '../log';
import { sessionOf } from './gate';

/** Logs who changed what, and what was refused. Plain reads are details. */
export const logRequests: RequestHandler = ({ method, path, ip }, response, next) => {
  const start = performance.now();
  response.once('close', () => {
    const status = response.writableEnded ? response.statusCode : undefined;
    const milliseconds = Math.round(performance.now() - start);
    const level = method === 'GET' && response.statusCode < 400 ? 'debug' : 'info';
    log[level]({ method, path, status, milliseconds, ip, token: sessionOf(response)?.name }, 'request');
  });
  next();
};
