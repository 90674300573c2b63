import { useEffect, useState, useSyncExternalStore } from 'react';
import { connection } from './connection';

export const useServerIsLost = (): boolean =>
  useSyncExternalStore(connection.subscribe, connection.read) === 'lost';

/** Counts the server's returns, so that an effect that depends on it runs again at each. */
export function useServerReturns(): number {
  const [returns, setReturns] = useState(0);
  useEffect(() => connection.onReturn(() => setReturns((count) => count + 1)), []);
  return returns;
}
