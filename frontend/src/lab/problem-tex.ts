import type { Matrix } from '@gridhull/contracts';
import { texNumber } from '../cost-curves/formula-text';
import type { LabStudy } from '../studies/kinds';

const MOST_SHOWN = 8;

const signed = (value: number): string =>
  value === 0 ? '0' : (value < 0 ? '-' : '') + texNumber(Math.abs(value));

/** A matrix too large to read is given by its name and size. */
function matrixTex(name: string, rows: Matrix): string {
  const columns = rows[0]?.length ?? 0;
  if (Math.max(rows.length, columns) > MOST_SHOWN)
    return `\\underset{${rows.length}\\times${columns}}{${name}}`;
  return `\\begin{bmatrix}${rows.map((row) => row.map(signed).join('&')).join('\\\\')}\\end{bmatrix}`;
}

const vectorTex = (name: string, entries: number[]): string =>
  matrixTex(
    name,
    entries.map((entry) => [entry]),
  );

/** Only the characters of arithmetic pass, so an objective cannot bring TeX commands of its own. */
const expressionTex = (text: string): string =>
  text
    .replaceAll('**', '^')
    .replaceAll('−', '-')
    .replace(/[^\w\s.+\-*/^()·×]/g, '')
    .replace(/\d*\.?\d+e[+-]?\d+|[a-z_]\w*/gi, (name) =>
      /^x\d+$/.test(name) ? `x_{${name.slice(1)}}` : `\\mathrm{${name.replaceAll('_', '')}}`,
    )
    .replace(/\^\s*(?:(-?[\d.]+)(?![\d.]|\s*\^))?/g, (_, power?: string) =>
      power ? `^{${power}}` : '\\char`^',
    )
    .replace(/[*·×]/g, '\\cdot ');

/** The problem in TeX, as lines that each have a lead-in. */
export function problemLines(study: LabStudy): [lead: string, tex: string][] {
  const plus = (name: string, rows: Matrix | undefined, symbol: string): string =>
    rows ? `+${matrixTex(name, rows)}${symbol}` : '';
  if (study.kind === 'perturbation') {
    const { Q, c, dc, A, b, db } = study;
    const moving = (name: string, base: number[], change?: number[]): string =>
      vectorTex(name, base) + (change ? `+\\lambda ${vectorTex(`\\Delta ${name}`, change)}` : '');
    return [
      [
        'Minimise',
        `\\left(${moving('c', c, dc)}\\right)^{\\top}x${Q ? `+\\tfrac12x^{\\top}${matrixTex('Q', Q)}x` : ''}`,
      ],
      ['subject to', `${matrixTex('A', A)}x=${moving('b', b, db)},\\quad x\\ge0`],
    ];
  }
  const symbol = study.kind === 'interval-qp' ? ' d' : '\\theta';
  const { A = [], b = [], F } = study;
  const lines: [string, string][] = [];
  if (study.kind === 'parametric-nlp') lines.push(['Minimise', expressionTex(study.objective)]);
  else {
    const half = 'sigma' in study ? '\\tfrac\\sigma2' : '\\tfrac12';
    const linear = vectorTex('c', study.c) + plus('C', study.C, symbol);
    lines.push(['Minimise', `${half}x^{\\top}${matrixTex('Q', study.Q)}x+\\left(${linear}\\right)^{\\top}x`]);
  }
  if (A.length > 0)
    lines.push(['subject to', `${matrixTex('A', A)}x\\le${vectorTex('b', b)}${plus('F', F, symbol)}`]);
  if ('Aeq' in study && study.Aeq?.length) {
    const right =
      vectorTex('b_{eq}', study.beq ?? study.Aeq.map(() => 0)) + plus('F_{eq}', study.Feq, symbol);
    lines.push(['subject to', `${matrixTex('A_{eq}', study.Aeq)}x=${right}`]);
  }
  if (study.kind === 'interval-qp') {
    const { box, output } = study;
    lines.push([
      'for',
      `${vectorTex('\\underline d', box.lower)}\\le d\\le${vectorTex('\\overline d', box.upper)}`,
    ]);
    if (output)
      lines.push([
        'outputs',
        `y=${matrixTex('F', output.F)}x${plus('G', output.G, ' d')}${output.g ? `+${vectorTex('g', output.g)}` : ''}`,
      ]);
    return lines;
  }
  const set = study.parameterSet;
  if (set.A.length > 0)
    lines.push(['for', `${matrixTex('A_\\theta', set.A)}\\theta\\le${vectorTex('b_\\theta', set.b)}`]);
  if ('sigma' in study && study.sigma)
    lines.push(['for', `${signed(study.sigma.from)}\\le\\sigma\\le${signed(study.sigma.to)}`]);
  return lines;
}
