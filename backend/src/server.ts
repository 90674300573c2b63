import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { type Fault, Refusal } from '@gridhull/contracts';
import { createApp } from './app';

export interface ServeOptions {
  port: number;
  host: string;
  dataFolder: string;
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

function listen(server: Server, options: ServeOptions): Promise<AddressInfo> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const fault = listenFault(error.code, options);
      reject(fault ? new Refusal(fault) : error);
    });
    server.listen(options.port, options.host, () => resolve(server.address() as AddressInfo));
  });
}

/** Resolves once the server listens. It runs until the process is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const app = await createApp({
    data: options.dataFolder,
    dashboard: join(__dirname, '..', 'dashboard'),
    examples: join(__dirname, 'examples'),
  });
  const { address, family, port } = await listen(app.getHttpServer(), options).catch(
    async (error: unknown) => {
      await app.close();
      throw error;
    },
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

  const origin = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  console.log(`Gridhull's dashboard is at ${origin}`);
  console.log(`  API reference  ${origin}/api/docs`);
  console.log(`  Data folder    ${options.dataFolder}`);
  if (!address.startsWith('127.') && address !== '::1')
    console.error('warning: there is no login, so anyone who can reach this address can change your data');
}
