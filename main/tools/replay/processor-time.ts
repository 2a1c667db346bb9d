/** Reading the processor time costs a system call, so a reading serves for this long. */
const FRESH_MS = 1;

/** Gives a clock of this process's own work, in milliseconds, which a busy machine does not speed up. */
export function processorStopwatch(): () => number {
  let readAt = -Infinity;
  let reading = 0;
  return () => {
    const now = performance.now();
    if (now - readAt < FRESH_MS) return reading;
    const { user, system } = process.cpuUsage();
    readAt = now;
    return (reading = (user + system) / 1000);
  };
}
