import { addTo } from '@klm/common';
import type { Token } from 'antlr4ng';
import { adviseOnKeyword, asDenial } from '../directives/advice.js';
import { DirectiveReader } from '../directives/reader.js';
import type { Formula } from '../formulas/formula.js';
import { printFormula } from '../formulas/print.js';
import { writeStatement } from '../formulas/statement.js';
import type { Statement } from '../formulas/statement.js';
import { RulesParser } from '../generated/RulesParser.js';
import type { Reading } from '../parsing/token-reader.js';
import { keywordAt, RULE_KEYWORDS } from '../text/keywords.js';
import { Fault } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { Atoms } from './atoms.js';
import { Comparisons } from './comparisons.js';
import { declarationOf, definedNameAt } from './declarations.js';
import { readDefinitions } from './definitions.js';
import type { Pending } from './definitions.js';
import { LineReader } from './line-reader.js';
import { FollowingFault, Names } from './names.js';
import { Orders } from './orders.js';
import { Owners } from './owners.js';
import { writeDeclaration } from './spellings.js';
import { ChainBuilder } from './sums/chain-builder.js';
import { refuseFloorDivision } from './sums/floor-division.js';
import { writeAmount } from './sums/sum.js';
import { checkedDepth, isWorked, Sums } from './sums/sums.js';
import { hasSignOfCondition, withRoles } from './sums/token-roles.js';
import type { DecisionText, Declaration, Line, RuleHooks, RuleText } from './tree.js';

const { AND, OR, XOR, IMPLIES, IFF, TYPICALLY, OPEN, CLOSE, COMMA, NAME, EQUAL } = RulesParser;

/** The tokens of a statement as they are written, from any keyword to the line end. */
type Written = readonly Token[];

/** Reads a rule set. Names may be declared and defined anywhere, so their lines are read first. */
export class RuleReader {
  readonly #lines: LineReader;
  readonly #names: Names;
  readonly #atoms = new Atoms();
  readonly #sums: Sums;
  readonly #comparisons: Comparisons;
  readonly #directives: DirectiveReader;
  readonly #inputs: Declaration[] = [];
  readonly #decisions: DecisionText[] = [];
  readonly #definitionsByLine = new Map<number, string[]>();
  /** The lines that go on from an earlier one. */
  readonly #continued = new Set<number>();

  constructor(
    private readonly reading: Reading,
    private readonly hooks: RuleHooks,
  ) {
    const { source, builder } = reading;
    this.#names = new Names(source);
    this.#sums = new Sums(source, this.#names, this.#atoms);
    this.#comparisons = new Comparisons(source, this.#names, this.#atoms, this.#sums);
    this.#directives = new DirectiveReader(source);
    this.#lines = new LineReader(reading, new ChainBuilder(this.#sums, builder));
    this.#lines.parser.onComparison = () => builder.operand(this.#comparison());
  }

  read(): Omit<RuleText, 'diagnostics'> {
    const { source } = this.reading;
    const names = this.#names;
    const pending: Pending[] = [];
    const givesName = (keyword = ''): boolean => ['input', 'decide', 'let'].includes(keyword);
    this.#eachLine(givesName, (keyword, written) => {
      if (keyword === 'let') pending.push(this.#pending(written));
      else this.#declaration(keyword === 'decide', written);
    });
    this.#lines.isDeclaring = false;
    readDefinitions(pending, names, source, (fault) => this.#report(fault));
    const owners = new Owners(this.#decisions, this.#atoms);
    const orders = new Orders(this.#decisions, names, source);
    this.#eachLine(
      (keyword) => !givesName(keyword),
      (keyword, written) => this.#rule(keyword, written, owners, orders),
    );
    const { comparisons, derived, traits } = this.#atoms;
    const { expectations = [], phrases = [] } = this.#directives.finish(comparisons);
    const { constraints } = owners;
    const { definitions } = names;
    const declared = {
      inputs: this.#inputs,
      decisions: this.#decisions,
      definitions,
      definitionsByLine: this.#definitionsByLine,
    };
    const { all: parts } = this.#sums.parts;
    const rules = { ...declared, constraints, comparisons, derived, traits, parts };
    const spanOf = ({ line }: { line: number }): Span => this.#lines.spans.get(line)!;
    this.hooks.inspect?.(rules, (code, line, message) => source.warn(code, spanOf(line), message));
    orders.finish(spanOf);
    return { ...rules, expectations, phrases };
  }

  #eachLine(
    isWanted: (keyword: string | undefined) => boolean,
    read: (keyword: string | undefined, written: Written) => void,
  ): void {
    const { source, deadline } = this.reading;
    let start = 0;
    for (const [index, text] of source.text.split('\n').entries()) {
      const column = text.search(/[^ ]|$/);
      const place = { start: start + column, stop: start + column, line: index + 1, column };
      start += text.length + 1;
      if (source.stopped) return;
      if (index % 1024 === 0) deadline.at('reading', place.start, source.text.length);
      const keyword = keywordAt(source.text, place.start, RULE_KEYWORDS);
      if (!isWanted(keyword) || this.#continued.has(place.line)) continue;
      const written = this.#lines.scan(place);
      if (written.length === 1) continue;
      for (let line = written.at(-1)!.line; line > place.line; line--) this.#continued.add(line);
      const first = written[0]!;
      const fault = this.#attempt(written, () => read(keyword, written));
      if (!fault) continue;
      const isKnown = keyword !== undefined || this.#names.has(source.slice(first));
      const slip = isKnown ? undefined : this.#slipOfKeyword(first);
      this.#report(slip ?? asDenial(source.slice(first), fault));
    }
  }

  #attempt(written: Written, read: () => void): Fault | undefined {
    const first = written[0]!;
    this.#lines.chains.reset();
    this.#sums.parts.line = this.reading.source.locate(first).line;
    this.#comparisons.hasSums = false;
    return this.#lines.attempt(first, read);
  }

  #report(fault: Fault): void {
    if (!(fault instanceof FollowingFault)) this.reading.source.error(fault);
  }

  /** A first word that is not declared fails at once, before the word that shows it to be a slip. */
  #slipOfKeyword(first: Span): Fault | undefined {
    const { text } = this.reading.source;
    const start = first.stop + 1 + text.slice(first.stop + 1, first.stop + 200).search(/[^ ]|$/);
    // Too many short names are one letter from "let".
    const isLet = this.reading.source.slice(first).toLowerCase() === 'let';
    const keywords = RULE_KEYWORDS.filter((keyword) => isLet || keyword !== 'let');
    return adviseOnKeyword(text, first, new Fault({ ...first, start }, ''), keywords);
  }

  #declaration(isDecision: boolean, written: Written): void {
    const { source } = this.reading;
    const lines = this.#lines;
    const keyword = written[0]!;
    lines.start(written.slice(1), keyword);
    // It counts as broken until its line has been read.
    this.#names.broken.add(source.slice(lines.tokens.current));
    lines.parser.declaration();
    const span = lines.whole(keyword);
    const line = lines.lineOf(span, written);
    const declaration = declarationOf(lines.parser.words, isDecision, line, source, this.#names);
    this.#names.add(declaration, isDecision);
    if (isDecision)
      this.#decisions.push({ ...declaration, strict: [], defaults: [], preferences: [] });
    else this.#inputs.push(declaration);
    this.hooks.onLine?.(
      span,
      () => `${source.slice(keyword)} ${writeDeclaration(declaration)}`,
      line,
    );
  }

  #pending(written: Written): Pending {
    const [keyword, word, sign] = written as [Token, Token, Token];
    const name = definedNameAt(word, this.reading.source, this.#names);
    this.#names.broken.add(name);
    if (sign.type !== EQUAL) {
      const examples = '"let net = pay - tax" or "let adult = age >= 18"';
      throw new Fault(sign, `A definition has a name, "=", and a sum or a condition: ${examples}.`);
    }
    this.#names.pending.set(name, this.reading.source.locate(keyword).line);
    return { name, read: () => this.#attempt(written, () => this.#definition(name, written)) };
  }

  #definition(name: string, written: Written): void {
    const { source } = this.reading;
    const lines = this.#lines;
    const body = written.slice(3);
    const isSum = this.#isSum(body);
    lines.start(withRoles(body, source.text, isSum), written[2]);
    if (isSum) lines.parser.wholeSum();
    const amount = isSum ? this.#sums.of(lines.chains.end()) : undefined;
    const statement = isSum ? undefined : this.#statement(written);
    const span = lines.whole(written[0]!);
    refuseFloorDivision(written.slice(0, -1), source, this.#names);
    if (statement?.kind === 'defeasible')
      throw new Fault(span, 'A definition is a sum or a condition, and cannot be a default.');
    if (statement) checkedDepth(this.#atoms.define(name, statement.formula), span);
    const line = lines.lineOf(span, written);
    this.#noteDefinitions(line, body);
    this.#names.definitions.set(name, { ...line, name, amount });
    const meaning = (): string => (amount ? writeAmount(amount) : printFormula(statement!.formula));
    this.hooks.onLine?.(span, () => `let ${name} = ${meaning()}`, line);
  }

  #noteDefinitions({ line }: Line, written: Written): void {
    const { definitions } = this.#names;
    if (definitions.size === 0) return;
    for (const token of written) {
      const name = this.reading.source.slice(token);
      if (definitions.has(name)) addTo(this.#definitionsByLine, line, name);
    }
  }

  /** A definition is a condition if it has the sign of one, or if it is only the name of one. */
  #isSum(body: Written): boolean {
    const { source } = this.reading;
    if (hasSignOfCondition(withRoles(body, source.text))) return false;
    const signs = [OPEN, CLOSE, COMMA, RulesParser.SEMICOLON, RulesParser.STOP];
    const words = body.slice(0, -1).filter(({ type }) => !signs.includes(type));
    if (words.length !== 1) return true;
    const definition = this.#names.definitionAt(words[0]!);
    if (definition) return definition.amount !== undefined;
    return this.#names.get(source.slice(words[0]!))?.type !== 'boolean';
  }

  #rule(keyword: string | undefined, written: Written, owners: Owners, orders: Orders): void {
    const { source } = this.reading;
    const lines = this.#lines;
    const first = written[0]!;
    if (keyword === 'closure') {
      throw new Fault(
        first,
        'A rule set has no closure: the narrower rule wins, and then "prefer". Take this line out.',
      );
    }
    if (orders.isOrder(keyword, written)) return this.#order(written, orders);
    lines.start(
      withRoles(keyword ? written.slice(1) : written, source.text),
      keyword ? first : null,
    );
    if (keyword === 'phrase') return this.#phrase(first);
    const statement = this.#statement(written);
    const span = lines.whole(first);
    const line = lines.lineOf(span, written);
    if (this.#comparisons.hasSums || written.at(-1)!.line > first.line)
      refuseFloorDivision(written.slice(0, -1), source, this.#names);
    this.#noteDefinitions(line, written);
    if (!keyword) owners.statement(statement, span);
    else if (keyword === 'prefer') owners.preference(statement, line, span);
    else this.#directives.expectation(first, statement);
    this.hooks.onLine?.(
      span,
      () => `${keyword ? `${keyword} ` : ''}${writeStatement(statement)}`,
      line,
    );
  }

  /** `ordered fee`, `prefer lowest fee` or `prefer highest fee`. */
  #order(written: Written, orders: Orders): void {
    const { source } = this.reading;
    const lines = this.#lines;
    const words = written.slice(0, source.slice(written[0]!) === 'ordered' ? 2 : 3);
    lines.start(written.slice(words.length), words.at(-1));
    const span = lines.whole(words[0]!);
    const line = lines.lineOf(span, written);
    orders.add(words, line);
    this.hooks.onLine?.(span, () => words.map((word) => source.slice(word)).join(' '), line);
  }

  #comparison(): Formula {
    const lines = this.#lines;
    const chain = lines.chains.end();
    const [first] = chain.factors;
    const name =
      chain.signs.length > 0 || isWorked(first!) ? '' : this.reading.source.slice(first!);
    const type = this.#names.get(name)?.type;
    const isNumber = this.#names.definitions.get(name)?.amount !== undefined || isWorked(first!);
    const isCutShort = type ? type !== 'boolean' : chain.signs.length === 0 && isNumber;
    // What stands where the sign should be says more of what was meant than the name does.
    const followers = [AND, OR, XOR, IMPLIES, IFF, TYPICALLY, CLOSE];
    if (isCutShort && !followers.includes(lines.tokens.current.type) && !lines.atEnd)
      throw lines.fault();
    return this.#comparisons.formulaOf(chain);
  }

  #statement(written: Written): Statement {
    const { tokens, parser } = this.#lines;
    const first = tokens.current;
    parser.expression();
    const { text } = this.#lines.lineOf({ ...first, stop: tokens.previous!.stop }, written);
    return this.reading.builder.finish(first, text);
  }

  #phrase(keyword: Span): void {
    const { tokens, parser } = this.#lines;
    const first = tokens.current;
    const starts = [NAME, RulesParser.FUNCTION, RulesParser.COUNT, RulesParser.GROUP];
    if (!starts.includes(first.type)) return this.#directives.phrase(keyword);
    parser.comparison();
    const span = { ...first, stop: tokens.previous!.stop };
    const formula = this.#comparisons.formulaOf(this.#lines.chains.end());
    if (formula.kind !== 'atom')
      throw new Fault(span, 'A phrase is about one name or one comparison.');
    this.#directives.clauses(formula.name, span);
  }
}
