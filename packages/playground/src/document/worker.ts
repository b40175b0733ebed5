// Checks off the page's thread, so that a large document does not hold up typing.
import { answer, type Request } from "./tasks.ts";

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(answer(data)));
