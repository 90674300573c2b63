import 'katex/dist/katex.min.css';
import type { CostTerm } from '@gridhull/contracts';
import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { costTex } from './formula-text';
import type { Parameter } from './parameters';

export function Formula({ terms, parameters }: { terms: CostTerm[]; parameters: Parameter[] }): ReactNode {
  const holder = useRef<HTMLSpanElement>(null);
  const tex = costTex(
    terms,
    parameters.map((parameter) => parameter.tex),
  );
  useLayoutEffect(() => {
    if (holder.current) katex.render(tex, holder.current);
  }, [tex]);
  return <span ref={holder} style={{ position: 'relative' }} />;
}
