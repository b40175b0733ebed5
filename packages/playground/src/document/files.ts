// A file that is dropped anywhere on the page, or chosen with the button.
import { byId } from "../ui/dom.ts";
import { notify } from "../ui/notice.ts";
import { WorkerClient } from "./worker-client.ts";

const MAX_MEGABYTES = 50;

export function onFileOpened(show: (text: string) => void): void {
  // The engine tells the encoding, and it lives in the worker.
  const worker = new WorkerClient();

  async function open([file, ...others]: readonly File[]): Promise<void> {
    if (!file) return;
    const refuse = (reason: string): void => notify(`Cannot open ${file.name}: ${reason}.`);
    if (file.size > MAX_MEGABYTES * 2 ** 20) {
      return refuse(`it is larger than ${MAX_MEGABYTES} MB. The command takes larger files`);
    }
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return refuse("it is a folder, or cannot be read");
    worker.ask({ name: "decode", args: [new Uint8Array(buffer)] }, (reply) => {
      if ("failure" in reply) return refuse(reply.failure);
      if (reply.result.includes("\0")) return refuse("it is not text");
      if (others.length > 0) notify(`The page holds one file at a time. This is ${file.name}.`);
      show(reply.result);
    });
  }

  const input = byId("file", HTMLInputElement);
  byId("open-file").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    void open([...(input.files ?? [])]);
    // Otherwise the same file cannot be chosen twice.
    input.value = "";
  });

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // The editor would insert the file into the text, and the browser would leave the page.
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") void open([...event.dataTransfer.files]);
    };
    addEventListener(type, onDrag, { capture: true });
  }
}
