import { Refusal } from '@gridhull/contracts';
import { CONSTANTS, EXP, FUNCTIONS, LOG, type NamedFunction, power } from './operations';
import type { Step, Tape } from './tape';

const MOST_NESTING = 100;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z_]\w*|\*\*|\S/gu;
const SPELLINGS = new Map([
  ['**', '^'],
  ['−', '-'],
  ['·', '*'],
  ['×', '*'],
]);

/**
 * Recursive descent onto a tape, with constants folded. Each method gives the place of its result.
 *
 *     sum = product {(+|-) product}    product = signed {(*|/) signed}
 *     signed = (+|-) signed | atom [^ signed]    atom = number | name | [function] ( sum )
 */
export class Parser {
  private readonly tape: Tape = [];
  private readonly tokens: { text: string; index: number }[];
  private next = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly variables: string[],
  ) {
    this.tokens = [...text.matchAll(TOKEN)].map(({ 0: token, index }) => ({
      text: SPELLINGS.get(token) ?? token,
      index,
    }));
    this.tokens.push({ text: '', index: text.length });
  }

  parse(): Tape {
    this.sum();
    if (this.tokens[this.next].text) this.expected('an operator (+, -, *, / or ^)');
    return this.tape;
  }

  private refuse(message: string, token = this.next): never {
    throw new Refusal({ message: `at character ${this.tokens[token].index + 1}, ${message}` });
  }

  private expected(what: string): never {
    const { text } = this.tokens[this.next];
    this.refuse(`expected ${what} but found ${text ? `"${text}"` : 'the end'}`);
  }

  private take(text: string): boolean {
    if (this.tokens[this.next].text !== text) return false;
    this.next++;
    return true;
  }

  private add(step: Step): number {
    return this.tape.push(step) - 1;
  }

  private constant(value: number): number {
    if (!Number.isFinite(value)) this.refuse('the term that ends here is not a finite number', this.next - 1);
    return this.add({ type: 'constant', value });
  }

  private combine(type: 'sum' | 'product', left: number, right: number): number {
    const [u, v] = [this.tape[left], this.tape[right]];
    if (u.type !== 'constant' || v.type !== 'constant') return this.add({ type, left, right });
    return this.constant(type === 'sum' ? u.value + v.value : u.value * v.value);
  }

  private call(called: NamedFunction, left: number): number {
    const u = this.tape[left];
    return u.type === 'constant'
      ? this.constant(called.apply(u.value)[0])
      : this.add({ type: 'call', left, ...called });
  }

  private negate(term: number): number {
    return this.combine('product', term, this.constant(-1));
  }

  private sum(): number {
    for (let left = this.product(); ;) {
      if (this.take('+')) left = this.combine('sum', left, this.product());
      else if (this.take('-')) left = this.combine('sum', left, this.negate(this.product()));
      else return left;
    }
  }

  private product(): number {
    for (let left = this.signed(); ;) {
      if (this.take('*')) left = this.combine('product', left, this.signed());
      else if (this.take('/'))
        left = this.combine('product', left, this.call({ apply: power(-1) }, this.signed()));
      else return left;
    }
  }

  private signed(): number {
    if (++this.depth > MOST_NESTING) this.refuse(`the expression is nested more than ${MOST_NESTING} deep`);
    const result = this.take('-')
      ? this.negate(this.signed())
      : this.take('+')
        ? this.signed()
        : this.raised();
    this.depth--;
    return result;
  }

  private raised(): number {
    const base = this.atom();
    if (!this.take('^')) return base;
    const exponent = this.signed();
    const k = this.tape[exponent];
    if (k.type !== 'constant') return this.call(EXP, this.combine('product', exponent, this.call(LOG, base)));
    return this.call({ apply: power(k.value), needsPositive: !Number.isInteger(k.value) }, base);
  }

  private bracketed(): number {
    if (!this.take('(')) this.expected('"("');
    const inner = this.sum();
    if (!this.take(')')) this.expected('an operator or ")"');
    return inner;
  }

  private atom(): number {
    const { text } = this.tokens[this.next];
    if (text === '(') return this.bracketed();
    if (!/^(\w|\.\d)/.test(text)) this.expected('a number, a variable or "("');
    this.next++;
    if (/^[\d.]/.test(text)) return this.constant(Number(text));
    if (this.variables.includes(text))
      return this.add({ type: 'variable', index: this.variables.indexOf(text) });
    const [called, value] = [FUNCTIONS.get(text), CONSTANTS.get(text)];
    if (called) return this.call(called, this.bracketed());
    if (value !== undefined) return this.constant(value);
    const known = `the variables are ${this.variables.join(', ')}, and the functions are ${[...FUNCTIONS.keys()].join(', ')}`;
    this.refuse(`"${text}" is unknown: ${known}`, this.next - 1);
  }
}
