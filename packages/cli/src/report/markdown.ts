// The manual's own Markdown, as text for a terminal.
import type { Colors } from "./frame.ts";

function wrap(line: string, width: number): string {
  const indent = " ".repeat(/^\s*(?:-|\d+\.) /.exec(line)?.[0].length ?? 0);
  const lines =
    line.match(new RegExp(`\\S.{0,${width - indent.length - 2}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${indent}`);
}

/** Code spans stay as they are, whatever signs they hold. */
function withoutMarkup(line: string): string {
  return line.replace(
    /`[^`]*`|\[((?:`[^`]*`|[^\]])*)\]\([^)]*\)|\*\*|\\([*_|<[])/g,
    (found, label?: string, sign?: string) =>
      found.startsWith("`") ? found : (label ?? sign ?? ""),
  );
}

export function renderMarkdown(markdown: string, width: number, colors: Colors): string {
  let isCode = false;
  const lines = markdown
    .trimEnd()
    .split(/\r?\n/)
    .flatMap((line) => {
      if (line.startsWith("```")) {
        isCode = !isCode;
        return [];
      }
      if (isCode) return line && `    ${line}`;
      if (line.startsWith("|")) return line;
      const heading = /^#+ (.*)/.exec(line)?.[1];
      return heading === undefined ? wrap(withoutMarkup(line), width) : colors.bold(heading);
    });
  return `${lines.join("\n")}\n`;
}
