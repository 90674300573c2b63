const HEALTH = '/api/v1/health';
const POLL_MS = 1000;

/** What a proxy answers for a server that is down. */
export const isGatewayStatus = (status: number): boolean => status >= 502 && status <= 504;

const answers = (): Promise<boolean> =>
  fetch(HEALTH, { cache: 'no-store' }).then(
    ({ status }) => !isGatewayStatus(status),
    () => false,
  );

/** `back` is a server that answers now, and was lost at some time since the page was loaded. */
export type ConnectionState = 'steady' | 'lost' | 'back';

/** Whether the server answers. It is asked only after something has failed, and then until it does. */
class Connection {
  private state: ConnectionState = 'steady';
  private checking?: Promise<void>;
  private readonly listeners = new Set<() => void>();

  read = (): ConnectionState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  onReturn = (listener: () => void): (() => void) =>
    this.subscribe(() => this.state === 'back' && listener());

  /** Resolves once the server answers. */
  check(): Promise<void> {
    return (this.checking ??= this.poll().finally(() => (this.checking = undefined)));
  }

  private async poll(): Promise<void> {
    if (await answers()) return;
    this.publish('lost');
    do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    while (!(await answers()));
    this.publish('back');
  }

  private publish(state: ConnectionState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}

export const connection = new Connection();
