// A thread that ends the process when one case takes too much. It counts processor time, so a busy machine is no hang.
import { writeSync } from "node:fs";
import { Session } from "node:inspector";
import { workerData } from "node:worker_threads";

const { progress, cpuSeconds, megabytes } = workerData;
/** For a case that waits for ever without computing. */
const MOST_WALL_SECONDS = 600;
const STACK_WAIT_MS = 5000;

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const isUsing = (most: number) => process.memoryUsage.rss() > most * 2 ** 20;

/** Says where the case is, if the main thread can be paused soon enough. */
function stop(outcome: string, reason: string): void {
  clearInterval(timer);
  const end = (stack = "") => {
    writeSync(3, `${JSON.stringify({ outcome, detail: `${reason}\n${stack.replace(/^(.*\n){2}/, "")}` })}\n`);
    process.kill(process.pid, "SIGKILL");
  };
  const session = new Session();
  session.connectToMainThread();
  session.on("Debugger.paused", ({ params }) => {
    const question = { callFrameId: params.callFrames[0].callFrameId, expression: "new Error().stack" };
    session.post("Debugger.evaluateOnCallFrame", question, (_, answer) => end(answer?.result.value));
  });
  session.post("Debugger.enable");
  session.post("Debugger.pause");
  setTimeout(end, STACK_WAIT_MS);
  setInterval(() => isUsing(2 * megabytes) && end(), 20);
}

let start = { step: -1, cpu: 0, wall: 0 };

const timer = setInterval(() => {
  const step = Atomics.load(progress, 0);
  if (step !== start.step) start = { step, cpu: cpuTime(), wall: Date.now() };
  if (isUsing(megabytes)) stop("memory", `More than ${megabytes} MB in use`);
  else if (cpuTime() - start.cpu > cpuSeconds) stop("hang", `No end after ${cpuSeconds} s of processor time`);
  else if (Date.now() - start.wall > MOST_WALL_SECONDS * 1000) stop("hang", `No end after ${MOST_WALL_SECONDS} s`);
}, 50);
