import { Bars } from './bars.js';
import { Brackets } from './brackets.js';
import { ExpressionParser } from './expression-parser.js';
import { number, type Formula, type Name, type Reading } from './formula.js';
import { separatorBefore } from './hidden-connectives.js';
import { excerpt, refuse, written, type Place } from './parse-error.js';
import { Scanner, type Token } from './scanner.js';
import { LIST_OF_CYCLE } from './statement-tokens.js';
import { CONNECTIVES, OPERATIONS, type Operation, type TokenKind } from './vocabulary.js';

const STARTS_FUNCTION = new Set<TokenKind>(['function', 'radical', 'latex-root', 'cycle', 'opening-bar']);
const OF_ONE_ARGUMENT = new Set<Operation>(['sqrt', 'cbrt', 'abs']);

/** The brackets keep an exponent from binding only to the last letter of a name. */
const power = (base: Formula, exponent: Formula, place: Place): Formula => {
  return { kind: 'power', base: { kind: 'product', factors: [base] }, exponent, place };
};
const root = (radicand: Formula, index: Formula, place: Place): Formula =>
  power(radicand, { kind: 'product', factors: [{ kind: 'reciprocal', operand: index, place }] }, place);

/** Adds to polynomials what the expressions of a statement have: any divisor, roots, abs, min, max and cyclic sums. */
export class FunctionParser extends ExpressionParser {
  readonly brackets: Brackets;
  readonly bars: Bars;
  /** The depth of brackets at which the term after a `\sum` is being read. */
  #cycleDepth: number | undefined;

  constructor(scanner: Scanner, reading: Reading, stopWords: readonly string[] = []) {
    super(scanner, reading, stopWords);
    this.brackets = new Brackets(scanner, reading.limits);
    this.bars = new Bars(scanner, this.brackets, (token) => this.#isConnective(token));
  }

  /** Whether a name is this word of logic. A listed variable is not, and neither is the end of `2or`. */
  isKeyword(token: Token, word: string): boolean {
    if (token.kind !== 'name' || token.name!.exponent !== undefined || token.value.toLowerCase() !== word) return false;
    if (this.stopWords.includes(token.value)) return true;
    const followsDigit = token.isGlued && /\d/.test(token.source.text[token.start - 1] ?? '');
    return !this.reading.known.has(token.value) && !(followsDigit && token.name!.wholeFrom > 0);
  }

  #isConnective(token: Token): boolean {
    return token.kind === 'name' && CONNECTIVES.some((word) => this.isKeyword(token, word));
  }

  override startsFactor(token: Token): boolean {
    if (token.kind === '|') return this.bars.role('operand') === 'open';
    if (token.kind === 'not' && written(token) === '!') refuse(token, 'a factorial is not supported');
    return STARTS_FUNCTION.has(token.kind) || (super.startsFactor(token) && !this.#isConnective(token));
  }

  /** Only among conditions: in a claim, what follows a `\quad` is as likely to be a hypothesis. */
  override isAtNextCondition(): boolean {
    const isAmongConditions = this.stopWords.length > 0 && this.bracketDepth === 0;
    return isAmongConditions && separatorBefore(this.scanner) !== undefined && this.startsFactor(this.scanner.token);
  }

  protected override checkImplicitProduct(last: Token): void {
    super.checkImplicitProduct(last);
    const gap = separatorBefore(this.scanner);
    if (gap) refuse(this.scanner.token, `it is ambiguous whether ${gap} multiplies or separates; write * or "and"`);
  }

  protected override checkAfterDivisor(divisor: Formula, first: Place, next: Place, isConstant: boolean): void {
    if (isPlainNumber(divisor)) return super.checkAfterDivisor(divisor, first, next, isConstant);
    const { source, start } = first;
    const [below, after] = [excerpt(source.text.slice(start, next.start).trim()), written(next)];
    refuse(
      { source, start, end: next.end },
      `it is ambiguous whether ${after} is part of the denominator; write …/(${below}*${after}) or …/${below}*${after}`,
    );
  }

  protected override reciprocal(operand: Formula, first: Place): Formula {
    return { kind: 'reciprocal', operand, place: this.from(first) };
  }

  protected override refuseExponent(place: Place): never {
    return refuse(
      place,
      `the variable exponent ${written(place)} is not supported; an exponent must be a rational number`,
    );
  }

  protected override primary(): Formula {
    const { token } = this.scanner;
    switch (token.kind) {
      case '|':
      case 'opening-bar':
        return this.#betweenBars();
      case 'radical':
        return this.#underRadical(this.scanner.advance(), number(token.value));
      case 'superscript':
        return this.#indexedRadical();
      case 'latex-root':
        return this.#latexRoot();
      case 'cycle':
        return this.#afterCycleSign();
      case 'function':
        return this.#call(this.scanner.advance(), OPERATIONS.get(token.value)!);
      case 'name':
        return this.#namedCall() ?? super.primary();
      case 'infinity':
        return refuse(token, 'infinity is not a real number; it may only end an interval');
      default:
        return super.primary();
    }
  }

  #betweenBars(): Formula {
    const isPlain = this.at('|');
    if (isPlain) this.bars.role('operator');
    const opening = this.open();
    const operand = this.sum();
    if (!this.at(isPlain ? '|' : 'closing-bar')) refuse(opening, 'this absolute value has no closing bar');
    this.leave();
    return { kind: 'call', name: 'abs', operands: [operand] };
  }

  /** `³√x` */
  #indexedRadical(): Formula {
    const index = this.scanner.token;
    if (index.source.text[index.end] !== '√') return super.primary();
    this.scanner.advance();
    this.scanner.advance();
    return this.#underRadical(index, number(index.value));
  }

  #underRadical(sign: Token, index: Formula): Formula {
    return root(this.#bareArgument(sign), index, this.from(sign));
  }

  /** What follows `√` or `sqrt`. No overline shows where it ends, so nothing may cling to it. */
  #bareArgument(sign: Token): Formula {
    const first = this.scanner.token;
    const isBracketed = ['(', '[', '{'].includes(first.kind);
    const argument = isBracketed ? this.bracketed() : this.nested(() => this.primary());
    if (argument.kind === 'name') argument.bareArgument ??= this.from(sign);
    const next = this.scanner.token;
    const isRaised = next.kind === '^' || next.kind === 'superscript' || first.name?.exponent !== undefined;
    const isApart = isBracketed || next.kind === 'radical' || (first.kind === 'number' && !next.isGlued);
    if (isRaised || (!isApart && this.startsFactor(next))) {
      const [name, rest] = [written(sign), isRaised ? '^…' : '*…'];
      const argumentText = written(this.from(first));
      const whole = isBracketed ? name + argumentText : `${name}(${argumentText})`;
      refuse(
        this.from(sign),
        `it is ambiguous where ${name} ends; write ${name}(${argumentText}${rest}) or (${whole})${rest}`,
      );
    }
    return argument;
  }

  #latexRoot(): Formula {
    const sign = this.scanner.advance();
    const index = this.at('[') ? this.#index(() => this.bracketed()) : number('2');
    const isBracketed = this.at('{') || this.at('(');
    if (!isBracketed) this.scanner.keepFirstCharacter();
    return root(isBracketed ? this.bracketed() : this.nested(() => this.primary()), index, this.from(sign));
  }

  #index(parse: () => Formula): Formula {
    const [first, namesBefore] = [this.scanner.token, this.namesRead];
    const index = parse();
    return this.namesRead > namesBefore ? this.refuseExponent(this.from(first)) : index;
  }

  /** The names of functions also make variables, as they do in a polynomial. */
  #namedCall(): Formula | undefined {
    const { scanner } = this;
    const { token } = scanner;
    // Maple's root[3](x) has the shape of a name.
    const index = /^root_(\d+)$/.exec(token.value)?.[1];
    if (index && token.source.text.startsWith('](', token.end - 1)) {
      scanner.advance();
      return root(this.bracketed(), number(index), this.from(token));
    }
    const operation = OPERATIONS.get(token.value);
    if (!operation || token.name!.exponent !== undefined) return undefined;
    const isListed = this.reading.known.has(token.value);
    const isCall = scanner.lookAhead(() => {
      scanner.advance();
      const contents = this.brackets.here();
      if (contents?.hasComma) return true;
      if (operation === 'sum' || operation === 'product') return contents !== undefined && !isListed;
      if (contents && scanner.token.isGlued) return true;
      return !isListed && (OF_ONE_ARGUMENT.has(operation) || this.startsFactor(scanner.token));
    });
    return isCall ? this.#call(scanner.advance(), operation) : undefined;
  }

  #call(name: Token, operation: Operation): Formula {
    if (OF_ONE_ARGUMENT.has(operation)) {
      const contents = this.brackets.here();
      if (contents?.hasComma) refuse(name, `the function ${written(name)} takes one argument, and no comma`);
      const operand = contents && !this.at('opening-bar') ? this.bracketed() : this.#bareArgument(name);
      if (operation === 'abs') return { kind: 'call', name: 'abs', operands: [operand] };
      return root(operand, number(operation === 'sqrt' ? '2' : '3'), this.from(name));
    }
    if (!this.brackets.here()) refuse(name, `the function ${written(name)} needs its arguments in brackets`);
    if (operation === 'min' || operation === 'max') {
      const operands = this.#list(() => this.sum());
      if (operands.length < 2) refuse(this.from(name), `the function ${written(name)} needs two arguments or more`);
      return { kind: 'call', name: operation, operands };
    }
    const opening = this.open();
    const body = this.sum();
    if (operation === 'sum' || operation === 'product') {
      const names = this.scanner.accept(',') ? this.#items(() => this.#variable(this.scanner)) : undefined;
      this.close(opening);
      return { kind: 'cycle', operation, body, names, place: this.from(name) };
    }
    if (!this.scanner.accept(',')) refuse(name, `the function ${written(name)} needs two arguments`);
    const second = this.#index(() => this.sum());
    this.close(opening);
    return (operation === 'pow' ? power : root)(body, second, this.from(name));
  }

  #list<T>(item: () => T): T[] {
    const opening = this.open();
    const items = this.#items(item);
    this.close(opening);
    return items;
  }

  /** `a, b`, or the same in brackets, as in `Max[{a, b}]`. */
  #items<T>(item: () => T): T[] {
    if (!this.at('(') && this.brackets.here()?.hasComma) return this.#list(item);
    const items = [item()];
    while (this.scanner.accept(',')) items.push(item());
    return items;
  }

  #variable(scanner: Scanner): Name {
    const token = scanner.advance();
    if (token.kind !== 'name' || token.name!.exponent !== undefined)
      refuse(token, 'expected a variable to turn through');
    const name = this.name(token);
    name.isUsedPlainly = true;
    return name;
  }

  /** A sum or product sign takes the whole term after it. */
  #afterCycleSign(): Formula {
    const sign = this.scanner.advance();
    const outer = this.#cycleDepth;
    if (outer === this.bracketDepth) {
      refuse(
        sign,
        'it is ambiguous whether this is inside the sum before it; write (∑ a)(∑ b) or ∑(a ∑ b), with brackets',
      );
    }
    const names = this.#listUnder(sign);
    this.#cycleDepth = this.at('cycle') ? outer : this.bracketDepth;
    const body = this.nested(() => this.term());
    this.#cycleDepth = outer;
    return { kind: 'cycle', operation: sign.value === 'sum' ? 'sum' : 'product', body, names, place: this.from(sign) };
  }

  #listUnder({ source, start, end }: Token): Name[] | undefined {
    const list = LIST_OF_CYCLE().exec(source.text.slice(start, end));
    if (!list) return undefined;
    const scanner = new Scanner(source, this.reading, start + list.index, start + list.index + list[0].length);
    const names = [this.#variable(scanner)];
    while (scanner.accept(',')) names.push(this.#variable(scanner));
    if (scanner.token.kind !== 'end') refuse(scanner.token, 'expected a comma between the variables');
    return names;
  }
}

/** Whether a divisor is of the kind that a polynomial may have, so that `a/2b` keeps its reading. */
function isPlainNumber(formula: Formula): boolean {
  switch (formula.kind) {
    case 'number':
      return true;
    case 'sum':
      return formula.terms.every(isPlainNumber);
    case 'product':
      return formula.factors.every(isPlainNumber);
    case 'negation':
    case 'reciprocal':
      return isPlainNumber(formula.operand);
    case 'power':
      return isPlainNumber(formula.base) && isWhole(formula.exponent);
    default:
      return false;
  }
}

function isWhole(exponent: Formula): boolean {
  if (exponent.kind === 'negation') return isWhole(exponent.operand);
  return exponent.kind === 'number' && /^-?\d+$/.test(exponent.value);
}
