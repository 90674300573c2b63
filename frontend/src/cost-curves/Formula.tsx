import type { CostTerm } from '@gridhull/contracts';
import type { ReactNode } from 'react';
import { Tex } from '../charts/Tex';
import { costTex } from './formula-text';
import type { Parameter } from './parameters';

export function Formula({ terms, parameters }: { terms: CostTerm[]; parameters: Parameter[] }): ReactNode {
  const symbols = parameters.map(({ tex }) => tex);
  return <Tex tex={costTex(terms, symbols)} />;
}
