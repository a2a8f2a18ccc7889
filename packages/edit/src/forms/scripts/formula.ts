// Simplified field notation: arithmetic on numbers and the names of fields. A backslash takes a sign into a name.

type Operator = "+" | "-" | "*" | "/";

export type Formula =
  | { readonly number: number }
  | { readonly field: string }
  | { readonly operator: Operator; readonly left: Formula; readonly right: Formula };

const TOKEN = /[-+*/()]|(?:\\.|[^-+*/()\s\\])+|\\/gs;
const NUMBER = /^(?:\d+(?:[.,]\d*)?|[.,]\d+)$/;
/** Formulas are walked by recursion, and none is deeper than it is long. */
const MOST_TOKENS = 2000;
/** A level of brackets takes several calls, so they have a lower bound of their own. */
const MOST_BRACKETS = 100;

/** `undefined` if the text is not a formula. */
export function parseFormula(text: string): Formula | undefined {
  const tokens: readonly string[] = text.match(TOKEN) ?? [];
  if (tokens.length > MOST_TOKENS) return undefined;
  let [at, brackets] = [0, 0];
  const chain = (operators: readonly string[], operand: () => Formula | undefined): Formula | undefined => {
    let left = operand();
    while (left && operators.includes(tokens[at] ?? "")) {
      const operator = tokens[at++] as Operator;
      const right = operand();
      left = right && { operator, left, right };
    }
    return left;
  };
  const sum = (): Formula | undefined => chain(["+", "-"], () => chain(["*", "/"], factor));
  const factor = (): Formula | undefined => {
    const token = tokens[at++];
    if (token === "-" || token === "+") {
      const right = factor();
      return right && { operator: token, left: { number: 0 }, right };
    }
    if (token === "(") {
      const inner = ++brackets > MOST_BRACKETS ? undefined : sum();
      brackets--;
      return tokens[at++] === ")" ? inner : undefined;
    }
    if (token === undefined || /^[*/)\\]$/.test(token)) return undefined;
    return NUMBER.test(token) ? { number: Number(token.replace(",", ".")) } : { field: token.replace(/\\(.)/gs, "$1") };
  };
  const formula = sum();
  return at === tokens.length ? formula : undefined;
}

/** The text of a formula with other names for its fields. */
export function renameIn(text: string, rename: (field: string) => string): string {
  return text.replace(TOKEN, (token) => {
    const part = parseFormula(token);
    if (!part || !("field" in part) || rename(part.field) === part.field) return token;
    return rename(part.field).replace(/[-+*/().\s\\]/g, "\\$&");
  });
}

export function evaluate(formula: Formula, numberIn: (field: string) => number): number {
  if ("number" in formula) return formula.number;
  if ("field" in formula) return numberIn(formula.field);
  const [left, right] = [evaluate(formula.left, numberIn), evaluate(formula.right, numberIn)];
  return { "+": left + right, "-": left - right, "*": left * right, "/": left / right }[formula.operator];
}

export function namesIn(formula: Formula): string[] {
  if ("number" in formula) return [];
  return "field" in formula ? [formula.field] : [...namesIn(formula.left), ...namesIn(formula.right)];
}
