import { show } from "../harness/show.ts";
import { copyOf, treeMutator } from "../mutations/tree.ts";
import { NODES, SETUPS, STYLES } from "../seeds/definitions.ts";

const FIRST = { type: "heading", text: "One", id: "top" };

export function prepare() {
  const mutate = treeMutator([...NODES, ...STYLES, ...SETUPS]);
  return {
    make(random) {
      const parts = [random.pick(SETUPS), random.pick(NODES), random.pick(STYLES), random.pick(STYLES)].map(copyOf);
      const damaged = random.pick([0, 1, 1, 1, 2, 2, 3]);
      const [setup, node, style, outer] = parts.with(damaged, mutate(random, parts[damaged], 2));
      const styled = damaged === 2 || random.chance(0.3) ? { ...node, style } : node;
      const content = damaged === 3 ? { type: "stack", style: outer, content: styled } : styled;
      return { stamps: { mark: "Mark" }, ...setup, content: [FIRST, content, "End"] };
    },
    use: (definition, random) => show(definition, { lenient: random.chance(0.5) }),
  };
}
