import { byId } from "./dom.ts";

const MILLISECONDS_PER_CHARACTER = 90;
const LEAST_MILLISECONDS = 2500;

let timer: number | undefined;

/** Says something in passing, for as long as it takes to read. */
export function notify(message: string): void {
  const notice = byId("notice");
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(
    () => notice.replaceChildren(),
    LEAST_MILLISECONDS + message.length * MILLISECONDS_PER_CHARACTER,
  );
}
