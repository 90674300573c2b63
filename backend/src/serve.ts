import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type Fault, Refusal } from '@gridhull/contracts';
import { isLoopback } from './access/origins';
import { createApp } from './app';
import { log } from './log';
import { drain, onStopSignal } from './shutdown';
import { placeName, storePlace } from './store/place';

export interface ServeOptions {
  port: number;
  host: string;
  /** Also on loopback, as behind a proxy. */
  requireToken?: boolean;
}

function listenFault(code: string | undefined, { port, host }: ServeOptions): Fault | undefined {
  switch (code) {
    case 'EADDRINUSE':
      return {
        field: '--port',
        message: `port ${port} is already in use, perhaps by another Gridhull; stop that program or choose another port`,
      };
    case 'EACCES':
      return { field: '--port', message: `you may not listen on port ${port}; choose one above 1023` };
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return { field: '--host', message: `${host} is not an address of this machine` };
    default:
      return undefined;
  }
}

function refuse(error: NodeJS.ErrnoException, options: ServeOptions): never {
  const fault = listenFault(error.code, options);
  throw fault ? new Refusal(fault) : error;
}

/** Resolves once the server listens. It runs until the process is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const store = storePlace();
  const { address, family } = await lookup(options.host).catch((error: Error) => refuse(error, options));
  const needsToken = Boolean(options.requireToken) || !isLoopback(address);
  const app = await createApp({
    store,
    needsToken,
    dashboardFolder: join(__dirname, '..', 'dashboard'),
    examplesFolder: join(__dirname, 'examples'),
  });
  const server: Server = app.getHttpServer();
  await once(server.listen(options.port, address), 'listening').catch(async (error: Error) => {
    await app.close();
    refuse(error, options);
  });
  onStopSignal(() => drain(server).then(() => app.close()));

  const origin = `http://${family === 6 ? `[${address}]` : address}:${(server.address() as AddressInfo).port}`;
  console.log(`Gridhull's dashboard is at ${origin}
  API reference  ${origin}/api/docs
  Store          ${placeName(store)}
  Access         ${needsToken ? 'with a token' : 'from this machine only, without a login'}`);
  log.info({ origin, needsToken }, 'listening');
}
