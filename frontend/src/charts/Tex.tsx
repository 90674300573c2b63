import 'katex/dist/katex.min.css';
import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

export function Tex({ tex }: { tex: string }): ReactNode {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (holder.current) katex.render(tex, holder.current);
  }, [tex]);
  return <span ref={holder} style={{ position: 'relative' }} />;
}
