import type { Server } from 'node:http';
import { log, logError } from './log';

const GRACE_MILLISECONDS = 10_000;

/** Runs `stop` on the first Ctrl+C or SIGTERM. The same signal again ends the process at once. */
export function onStopSignal(stop: () => Promise<void>): void {
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      log.info({ signal }, 'stopping');
      stopping ??= stop().then(() => log.info('stopped'), logError);
    });
}

/** Takes no more requests, and gives those in hand some time to be answered. */
export async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS);
  await new Promise((closed) => server.close(closed));
  clearInterval(sweep);
  clearTimeout(deadline);
}
