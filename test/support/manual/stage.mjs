// Runs modules one after the other, each as if it were the main module of a new process. Platen loads only once.
import { pathToFileURL } from "node:url";

const environment = { ...process.env };
const exit = process.exit;
let runs = 0;
let result;

for (const name of ["stdout", "stderr"]) {
  process[name].write = (chunk, ...rest) => {
    result[name] += Buffer.from(chunk).toString();
    const written = rest.find((argument) => typeof argument === "function");
    if (written) process.nextTick(written);
    return true;
  };
}

class Exit extends Error {}
process.exit = (status) => {
  process.exitCode = status ?? process.exitCode;
  throw new Exit();
};

function fail(error) {
  if (error instanceof Exit) return;
  result.stderr += error?.name === "PlatenError" ? String(error) : (error?.stack ?? String(error));
  process.exitCode = 1;
}

process.on("uncaughtException", fail).on("disconnect", () => exit());
process.on("message", async ({ cwd, file, args, env }) => {
  result = { stdout: "", stderr: "" };
  process.chdir(cwd);
  process.argv = [process.execPath, file, ...args];
  process.exitCode = 0;
  for (const key of Object.keys(process.env)) delete process.env[key];
  Object.assign(process.env, environment, env);

  // A run is over when a process of its own would end: once the event loop has nothing left but this channel.
  process.channel.unref();
  process.once("beforeExit", () => {
    process.channel.ref();
    process.send({ ...result, status: process.exitCode });
  });
  await import(`${pathToFileURL(file)}?${runs++}`).catch(fail);
});
