// PostScript calculator functions (ISO 32000-2, 7.10.5). True and false are -1 and 0, so logic and bits agree.
import { latin1 } from "@platen/core";

type Step = number | string | Step[];

/** Real programs are a few lines, and one runs for each colour of an image. */
const MOST_TOKENS = 10_000;
const MOST_OPERANDS = 100;
const MOST_NESTING = 100;
const RADIANS = Math.PI / 180;

const UNARY: ReadonlyMap<string, (value: number) => number> = new Map(
  Object.entries({
    abs: Math.abs,
    ceiling: Math.ceil,
    cos: (angle: number) => Math.cos(angle * RADIANS),
    cvi: Math.trunc,
    cvr: Number,
    floor: Math.floor,
    ln: Math.log,
    log: Math.log10,
    neg: (value: number) => -value,
    not: (value: number) => ~value,
    round: Math.round,
    sin: (angle: number) => Math.sin(angle * RADIANS),
    sqrt: Math.sqrt,
    truncate: Math.trunc,
  }),
);

type Binary = (a: number, b: number) => number;

const BINARY: ReadonlyMap<string, Binary> = new Map(
  Object.entries<Binary>({
    add: (a, b) => a + b,
    and: (a, b) => a & b,
    atan: (a, b) => (Math.atan2(a, b) / RADIANS + 360) % 360,
    bitshift: (a, b) => (b > 0 ? a << b : a >> -b),
    div: (a, b) => a / b,
    eq: (a, b) => -(a === b),
    exp: (a, b) => a ** b,
    ge: (a, b) => -(a >= b),
    gt: (a, b) => -(a > b),
    idiv: (a, b) => Math.trunc(a / b),
    le: (a, b) => -(a <= b),
    lt: (a, b) => -(a < b),
    mod: (a, b) => a % b,
    mul: (a, b) => a * b,
    ne: (a, b) => -(a !== b),
    or: (a, b) => a | b,
    sub: (a, b) => a - b,
    xor: (a, b) => a ^ b,
  }),
);

export function calculator(source: Uint8Array): (inputs: readonly number[]) => number[] {
  const [program] = parse(latin1(source).replace(/%.*/g, ""));
  return (inputs) => {
    const stack = [...inputs];
    if (Array.isArray(program)) run(program, stack);
    return stack;
  };
}

function parse(source: string): Step[] {
  const open: Step[][] = [[]];
  for (const token of (source.match(/[{}]|[^\s{}]+/g) ?? []).slice(0, MOST_TOKENS)) {
    const steps = open.at(-1)!;
    if (token === "{" && open.length < MOST_NESTING) open.push(steps[steps.push([]) - 1] as Step[]);
    else if (token === "}" && open.length > 1) open.pop();
    else steps.push(Number.isNaN(Number(token)) ? token : Number(token));
  }
  return open[0]!;
}

function run(steps: readonly Step[], stack: number[]): void {
  for (const [index, step] of steps.entries()) {
    if (stack.length > MOST_OPERANDS) return;
    if (typeof step === "number") stack.push(step);
    else if (step === "if" || step === "ifelse") {
      const [yes, no] = steps.slice(index - (step === "if" ? 1 : 2), index);
      const chosen = stack.pop() ? yes : no;
      if (Array.isArray(chosen)) run(chosen, stack);
    } else if (typeof step === "string") apply(step, stack);
  }
}

function apply(operator: string, stack: number[]): void {
  if (operator === "true" || operator === "false") {
    stack.push(operator === "true" ? -1 : 0);
    return;
  }
  const last = stack.pop() ?? 0;
  if (UNARY.has(operator)) stack.push(UNARY.get(operator)!(last));
  else if (BINARY.has(operator)) stack.push(BINARY.get(operator)!(stack.pop() ?? 0, last));
  else if (operator === "dup") stack.push(last, last);
  else if (operator === "exch") stack.push(last, stack.pop() ?? 0);
  else if (operator === "copy") stack.push(...stack.slice(stack.length - last));
  else if (operator === "index") stack.push(stack.at(-1 - last) ?? 0);
  else if (operator === "roll") {
    const count = stack.pop() ?? 0;
    const items = stack.splice(stack.length - count);
    const cut = items.length - (((last % count) + count) % count);
    stack.push(...items.slice(cut), ...items.slice(0, cut));
  }
}
