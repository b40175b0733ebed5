import { byId } from "./dom.ts";

const NAMES = ["template", "document"] as const;

export type TabName = (typeof NAMES)[number];

export function showTab(shown: TabName): void {
  for (const name of NAMES) {
    const tab = byId(`${name}-tab`);
    tab.setAttribute("aria-selected", String(name === shown));
    tab.tabIndex = name === shown ? 0 : -1;
    byId(name).hidden = name !== shown;
  }
}

export function onTabChosen(choose: (name: TabName) => void): void {
  for (const [index, name] of NAMES.entries()) {
    const tab = byId(`${name}-tab`);
    tab.addEventListener("click", () => choose(name));
    tab.addEventListener("keydown", (event) => {
      const targets: Partial<Record<string, number>> = {
        ArrowLeft: index - 1,
        ArrowRight: (index + 1) % NAMES.length,
        Home: 0,
        End: -1,
      };
      const target = event.altKey ? undefined : targets[event.key];
      const next = target === undefined ? undefined : NAMES.at(target);
      if (!next) return;
      event.preventDefault();
      choose(next);
      byId(`${next}-tab`).focus();
    });
  }
}
