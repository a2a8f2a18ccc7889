// A target is a figure of one run, and the bound that it has to keep: `least`, `above`, `most` or `below`.

const isMet = ({ value, least = -Infinity, above = -Infinity, most = Infinity, below = Infinity }) =>
  value >= least && value > above && value <= most && value < below;

/** Prints each target as met or missed, and tells whether all are met. One with no figure was not part of the run. */
export function judge(targets, print = console.log) {
  const judged = targets.filter(({ value }) => value !== undefined && !Number.isNaN(value));
  print("");
  for (const target of judged) {
    const { name, value, ...bound } = target;
    const figure = value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 2 : 0 });
    print(`${isMet(target) ? "met   " : "MISSED"} ${name}: ${figure} (${Object.entries(bound).flat().join(" ")})`);
  }
  return judged.every(isMet);
}
