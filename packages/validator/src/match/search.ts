// Walks the graph forward along the best moves. It turns back only for what the backward pass
// cannot see: a prefix's length, a repeated variable or key, and a value that the hook refuses.
import { type Attempt, type Capture, capture, expectedSpellings, toResult } from "./captures.ts";
import { type Move, Moves } from "./moves.ts";

/** Repeated variables make matching NP-hard, so turning back has a budget, in characters read. */
const SPARE_WORK = 1_000_000;
const WORK_PER_CELL = 8;
const WORK_PER_MOVE = 10;

interface Frame {
  readonly cell: number;
  readonly offset: number;
  readonly moves: Move[];
  readonly captures: Capture | undefined;
}

function textOf({ edge, end }: Move, uri: string, offset: number): string | undefined {
  return edge.defines ? uri.slice(offset + edge.punctuation, end) : undefined;
}

function keepExpected(moves: Move[], attempt: Attempt, offset: number, captures?: Capture): Move[] {
  const occurrence = moves[0]?.edge.occurrence;
  const expected = occurrence && expectedSpellings(attempt, occurrence, captures);
  return expected
    ? moves.filter((move) => expected.includes(textOf(move, attempt.uri, offset)))
    : moves;
}

export function search(attempt: Attempt): Record<string, unknown> | null {
  const { graph, uri, mode } = attempt;
  const moves = new Moves(graph, uri, mode);
  const width = uri.length + 1;
  const goal = graph.states.length * width - 1;
  if (goal === 0) return {};
  const budget = SPARE_WORK + WORK_PER_CELL * goal;
  // Without repeated variables, what fails from a state and offset fails by whatever way it came.
  const failed = new Set<number>();
  const stack: Frame[] = [{ cell: 0, offset: 0, moves: moves.from(0, 0), captures: undefined }];

  for (
    let frame = stack.at(-1), work = 0;
    frame && work + moves.work < budget;
    frame = stack.at(-1)
  ) {
    const move = frame.moves.pop();
    if (!move) {
      if (!graph.hasRepeats) failed.add(frame.cell);
      stack.pop();
      continue;
    }
    const { edge, end } = move;
    const cell = edge.to * width + end;
    if (failed.has(cell)) continue;
    work += WORK_PER_MOVE + end - frame.offset;
    let { captures } = frame;
    if (edge.occurrence) {
      if (edge.occurrence.isRepeated || edge.occurrence.next) work += stack.length + uri.length;
      captures = capture(attempt, edge.occurrence, textOf(move, uri, frame.offset), end, captures);
      if (!captures) continue;
    }
    if (cell === goal) return toResult(captures);
    const open = moves.from(edge.to, end);
    const onward = mode === "exact" ? keepExpected(open, attempt, end, captures) : open;
    stack.push({ cell, offset: end, moves: onward, captures });
  }
  return null;
}
