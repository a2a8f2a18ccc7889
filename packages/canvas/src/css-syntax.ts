/** Splits at each `separator` that is outside brackets and quotes. Parts are trimmed, and empty ones dropped. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth, quote] = [0, 0, ""];
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (quote) quote = character === quote ? "" : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(" || character === "[") depth++;
    else if (character === ")" || character === "]") depth--;
    else if (depth <= 0 && separator.test(character)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

export function unquote(text: string): string {
  return text.replace(/^(["'])(.*)\1$/s, "$2");
}

const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** In degrees, which is also what a bare number means; `NaN` if it is no angle. */
export function parseAngle(text: string): number {
  const unit = /(?:deg|grad|rad|turn)$/.exec(text)?.[0];
  return unit ? Number(text.slice(0, -unit.length)) * DEGREES[unit]! : Number(text);
}

/** A percentage, or a number as a share of `whole`; `NaN` if it is neither. */
export function parseShare(text: string, whole: number = 1): number {
  return text.endsWith("%") ? Number(text.slice(0, -1)) / 100 : Number(text) / whole;
}
