import { expect, test } from "vitest";
import { commandsOf, createProgram } from "./program.ts";

const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());
const commands = commandsOf(createProgram("1"));
const leaves = commands.filter((command) => command.commands.length === 0);

function examplesOf(command) {
  const help = [];
  command.configureOutput({ writeOut: (text) => help.push(text) }).outputHelp();
  const lines =
    help
      .join("")
      .split(/^Examples?:$/m)[1]
      ?.match(/(?<=^ +(\w+=\S+ )?)platen .*/gm) ?? [];
  return lines.filter((line) => line.startsWith(`${nameOf(command)} `));
}

test.each(commands.map((command) => [nameOf(command), command]))(
  "%s --help has examples that parse",
  async (_, command) => {
    const examples = examplesOf(command);
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const program = createProgram("1");
      const ran = [];
      for (const each of commandsOf(program)) {
        each.exitOverride();
        if (each.commands.length === 0) each.action(() => ran.push(nameOf(each)));
      }
      const words = example.split(" > ")[0].match(/"[^"]*"|'[^']*'|\S+/g);
      await program.parseAsync(words.slice(1), { from: "user" });
      expect(ran).toEqual([example.slice(0, ran[0]?.length)]);
    }
  },
);

test("a letter stands for the same flag in every command", () => {
  const pairs = leaves.flatMap(({ options }) =>
    options.flatMap(({ short, long }) => (short ? `${short} ${long}` : [])),
  );
  expect([...new Set(pairs)].sort()).toEqual([
    "-d --data",
    "-j --workers",
    "-o --out",
    "-o --output",
    "-p --pages",
    "-q --quiet",
  ]);
});

test("commands that do the same have the same flags", () => {
  const having = (flag) => leaves.filter(({ options }) => options.some(({ long }) => long === flag)).map(nameOf);
  const opensNoPdf = ["render", "init", "preview", "from-images", "batch", "serve", "worker"].map(
    (name) => `platen ${name}`,
  );

  expect(having("--quiet")).toEqual(leaves.map(nameOf));
  expect(having("--password")).toEqual(leaves.map(nameOf).filter((name) => !opensNoPdf.includes(name)));
  expect(having("--output")).toEqual(expect.arrayContaining([...having("--out"), ...having("--drop-signatures")]));
  expect(having("--drop-signatures")).toEqual(expect.arrayContaining(having("--incremental")));
  expect(having("--lenient")).toEqual(expect.arrayContaining(having("--font")));
});
