/* global process */
// Loaded into every process of a run, child processes included, to record the most that one used.
process.on("exit", () => {
  if (!process.getBuiltinModule("node:worker_threads").isMainThread) return;
  const { appendFileSync } = process.getBuiltinModule("node:fs");
  appendFileSync(process.env.PEAK_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`);
});
