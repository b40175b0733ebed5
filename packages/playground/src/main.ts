import type { Examples } from "./document/listing.ts";
import { DocumentPanel } from "./document/panel.ts";
import { Address } from "./link/address.ts";
import type { State } from "./link/fragment.ts";
import { TemplatePanel } from "./template/panel.ts";
import { writeValue } from "./template/values.ts";
import { byId } from "./ui/dom.ts";
import { onTabChosen, showTab, type TabName } from "./ui/tabs.ts";

let tab: TabName = "template";

const address: Address = new Address(() => panels[tab].state);
const onChange = (): void => address.saveSoon();
const panels = {
  template: new TemplatePanel(onChange),
  document: new DocumentPanel({ onChange, onFile: () => choose("document"), tryTemplate }),
};

function choose(name: TabName): void {
  tab = name;
  showTab(name);
  onChange();
}

function show(state: State): void {
  choose("document" in state ? "document" : "template");
  if ("document" in state) panels.document.state = state;
  else panels.template.state = state;
}

function tryTemplate(template: string, examples: Examples): void {
  const values = Object.entries(examples).map(
    ([name, value]) => [name, writeValue(value)] as const,
  );
  show({ template, values: new Map(values), url: "" });
  scrollTo(0, 0);
  panels.template.focus();
}

onTabChosen(choose);
byId("copy-link").addEventListener("click", () => void address.copy());
addEventListener("hashchange", () => void address.load(show));
showTab(tab);
void address.load(show);
