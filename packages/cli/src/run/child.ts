// The program that checks one very large input: see isolate.ts.
import { FileSet, runJob } from "@uri-template-lint/engine";
import { diskHost } from "../disk/host.ts";
import type { Assignment } from "./isolate.ts";

process.once("message", ({ job, settings, content }: Assignment) => {
  const files = new FileSet(diskHost());
  if (content) files.replace(job.path, content);
  process.send?.(runJob(job, settings, files), () => process.disconnect());
});
