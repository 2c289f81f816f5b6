import { parsePath, toSegment, type Segment } from '../model/path.js';
import { ExpressionError } from './expression-error.js';
import { FUNCTIONS } from './functions.js';
import { OPERATORS, PREFIXES, type Run } from './operators.js';
import { framePaths, patternOf, type Read, type Scope } from './scope.js';
import { tokenize, unexpected, type Token } from './tokens.js';
import { isTrue, ownChild, toList } from './values.js';

const MAX_DEPTH = 32;
const KEYWORDS: Record<string, unknown> = { true: true, false: false, null: null };

function argumentCount(fewest: number, most: number): string {
  if (fewest === most) return `${most} argument${most === 1 ? '' : 's'}`;
  return `${fewest} or ${most === Infinity ? 'more' : most} arguments`;
}

/** Reads an expression by recursive descent, straight into the closures that work it out. */
export function parse(text: string, scope: Scope): { run: Run; reads: Read[] } {
  const tokens = tokenize(text);
  /** The path of each frame. `sum` and `count` add one for the item while their second argument is read. */
  const paths = framePaths(scope.row);
  const reads: Read[] = [];
  /** The frame that each of the reads starts from. */
  const framesRead: number[] = [];
  /** The name that was read last, by which `sum` and `count` see that their list is a name and nothing more. */
  let latestName: Run | undefined;
  let next = 0;
  let depth = 0;

  function accept(wanted: string): boolean {
    const isThere = tokens[next].text === wanted;
    if (isThere) next++;
    return isThere;
  }

  function expect(wanted: string): void {
    if (!accept(wanted)) throw unexpected(tokens[next], wanted ? `"${wanted}"` : 'an operator');
  }

  function take(wanted: string, fits: (token: Token) => unknown): Token {
    if (!fits(tokens[next])) throw unexpected(tokens[next], wanted);
    return tokens[next++];
  }

  function nested(parsePart: () => Run): Run {
    if (depth > MAX_DEPTH) throw new ExpressionError(`it is nested more than ${MAX_DEPTH} deep`, tokens[next].position);
    depth++;
    const run = parsePart();
    depth--;
    return run;
  }

  function parseChoice(): Run {
    const test = parseOperators(0);
    if (!accept('?')) return test;
    const ifTrue = nested(parseChoice);
    expect(':');
    const ifFalse = nested(parseChoice);
    return (frames) => (isTrue(test(frames)) ? ifTrue(frames) : ifFalse(frames));
  }

  function parseOperators(level: number): Run {
    const operators = OPERATORS[level];
    if (!operators) return parseValue();
    let run = parseOperators(level + 1);
    while (Object.hasOwn(operators, tokens[next].text)) {
      const combine = operators[tokens[next++].text];
      run = combine(run, parseOperators(level + 1));
    }
    return run;
  }

  function parseValue(): Run {
    const token = tokens[next++];
    const { text, value, position } = token;
    if (value !== undefined) return () => value;
    if (Object.hasOwn(KEYWORDS, text)) return () => KEYWORDS[text];
    if (Object.hasOwn(PREFIXES, text)) {
      const operand = nested(parseValue);
      return (frames) => PREFIXES[text](operand(frames));
    }
    if (text === '(') {
      const run = nested(parseChoice);
      expect(')');
      return run;
    }
    if (!token.isName) throw unexpected(token, 'a value');
    if (!accept('(')) return parseName([text], position);
    if (text !== 'field') return parseCall(token);
    const name = take('a name in quotes', ({ value }) => typeof value === 'string' && parsePath(value).length);
    expect(')');
    return parseName(parsePath(name.value as string), position);
  }

  function parseStep(): Segment | undefined {
    if (accept('.')) return take('a name', ({ isName }) => isName).text;
    if (!accept('[')) return undefined;
    const { value } = take('an index', ({ value }) => value !== undefined);
    expect(']');
    return toSegment(`${value}`);
  }

  function parseName(steps: Segment[], position: number): Run {
    for (let step = parseStep(); step !== undefined; step = parseStep()) steps.push(step);
    if (accept('(')) throw new ExpressionError(`the method "${steps.at(-1)}" cannot be called`, position);
    const candidates = paths.map((path) => patternOf([...path, steps[0]]));
    const frame = candidates.findLastIndex((pattern, index) => !index || scope.has(pattern, candidates));
    reads.push({ steps: [...paths[frame], ...steps], position });
    framesRead.push(frame);
    const run: Run = (frames) => steps.reduce(ownChild, frames[frame]);
    latestName = scope.wrap?.(run, [frame]) ?? run;
    return latestName;
  }

  /** Reads what follows the list in `sum` or `count`. It gives the results for all items, as a list. */
  function parseForEach(list: Run, position: number): Run {
    if (list !== latestName) throw new ExpressionError('the first argument must be the name of a list', position);
    const { steps } = reads.at(-1)!;
    const frame = paths.length;
    paths.push([...steps, '*']);
    steps.push('length');
    const each = nested(parseChoice);
    paths.pop();
    return (frames) =>
      Array.from(toList(list(frames)), (item) => {
        frames[frame] = item;
        return each(frames);
      });
  }

  function parseCall({ text: name, position }: Token): Run {
    if (!Object.hasOwn(FUNCTIONS, name)) throw new ExpressionError(`there is no function "${name}"`, position);
    const [fewest, most, call] = FUNCTIONS[name];
    const readsBefore = reads.length;
    const parts: Run[] = [];
    while (!accept(')')) {
      if (parts.length && !accept(',')) throw unexpected(tokens[next], '"," or ")"');
      const isForEach = parts.length === 1 && (name === 'sum' || name === 'count');
      parts.push(isForEach ? parseForEach(parts[0], position) : nested(parseChoice));
    }
    if (parts.length < fewest || parts.length > most) {
      throw new ExpressionError(`"${name}" takes ${argumentCount(fewest, most)}`, position);
    }
    if (name === 'count' && parts.length === 1 && parts[0] === latestName) reads.at(-1)!.steps.push('length');
    const run: Run = (frames) => call(...parts.map((part) => part(frames)));
    const outerFrames = framesRead.slice(readsBefore).filter((frame) => frame < paths.length);
    return scope.wrap?.(run, outerFrames) ?? run;
  }

  const run = nested(parseChoice);
  expect('');
  return { run, reads };
}
