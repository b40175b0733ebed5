// Keeps the address in step with the page, in both directions.
import { notify } from "../ui/notice.ts";
import { fromFragment, type State, toFragment } from "./fragment.ts";

/** Safari allows 100 changes of the address in 30 seconds. */
const SAVE_DELAY = 350;

export class Address {
  readonly #currentState: () => State;
  #timer: number | undefined;
  /** Counts loads and saves, so that a slow one does not undo a later one. */
  #turn = 0;

  constructor(currentState: () => State) {
    this.#currentState = currentState;
  }

  #begin(): () => boolean {
    clearTimeout(this.#timer);
    const turn = ++this.#turn;
    return () => turn === this.#turn;
  }

  async load(show: (state: State) => void): Promise<void> {
    const isLatest = this.#begin();
    const state = await fromFragment(location.hash.slice(1)).catch(() =>
      notify("The document in this link cannot be read. The link may have been cut short."),
    );
    if (state && isLatest()) show(state);
  }

  saveSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#save(), SAVE_DELAY);
  }

  /** Gives the link. A state that is too large has none, and leaves no older one in the address. */
  async #save(): Promise<string | undefined> {
    const isLatest = this.#begin();
    const fragment = await toFragment(this.#currentState());
    const link = new URL(location.href);
    link.hash = fragment ?? "";
    if (isLatest()) history.replaceState(null, "", link);
    return fragment && link.href;
  }

  async copy(): Promise<void> {
    const link = await this.#save();
    if (!link) return notify("This is too large for a link.");
    try {
      await navigator.clipboard.writeText(link);
      notify("Link copied. It holds all the text of this tab.");
    } catch {
      notify("The browser would not copy the link. Take it from the address bar.");
    }
  }
}
