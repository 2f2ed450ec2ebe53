const LONGEST_TURN_MS = 20;

/** A message is used because a hidden tab holds each timer back for a second or more. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

let turnBegan = 0;

/** Await it between the steps of long work. Now and then it lets the page draw and answer. */
export async function pace(): Promise<void> {
  if (performance.now() - turnBegan < LONGEST_TURN_MS) return;
  await nextTask();
  turnBegan = performance.now();
}
