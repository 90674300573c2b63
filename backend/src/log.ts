import { Refusal } from '@gridhull/contracts';
import type { LoggerService } from '@nestjs/common';
import { pino } from 'pino';

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function logLevel(): string {
  const level = process.env.GRIDHULL_LOG_LEVEL || (process.stderr.isTTY ? 'warn' : 'info');
  if (LEVELS.includes(level)) return level;
  throw new Refusal({ field: 'GRIDHULL_LOG_LEVEL', message: `must be one of ${LEVELS.join(', ')}` });
}

// A log on a full disk must not stop the server.
process.stderr.on('error', () => undefined);

/** One JSON object a line, on standard error. */
export const log = pino(
  {
    level: logLevel(),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  },
  process.stderr,
);

/** Only the stack: a failed query carries its parameters, which are users' data. */
export const logError = (error: unknown): void =>
  log.error({ stack: error instanceof Error ? error.stack : undefined }, String(error));

export const nestLog: LoggerService = {
  log: (message: unknown) => log.debug(String(message)),
  warn: (message: unknown) => log.warn(String(message)),
  error: logError,
};
