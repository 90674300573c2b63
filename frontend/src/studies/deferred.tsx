import { type FunctionComponent, memo, type ReactNode, useDeferredValue } from 'react';

/** A component that takes new props after the rest of the page has painted, and gives way to newer input. */
export function deferred<Props extends object>(
  Component: FunctionComponent<Props>,
): FunctionComponent<Props> {
  const Settled = memo(Component) as FunctionComponent<Props>;
  return memo(function Deferred(props: Props): ReactNode {
    return <Settled {...useDeferredValue(props)} />;
  });
}
