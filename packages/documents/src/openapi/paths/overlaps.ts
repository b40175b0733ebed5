// Finds paths that overlap without comparing every pair. Two groups of paths are split by their
// next segment, and only the parts that can match each other go on. All that meets a bare
// placeholder goes on as one group, which keeps the work near linear in the number of paths.
import { commonText, covers, headOf, type Segment, shapeOf, tailOf } from "./segments.ts";

interface Route {
  readonly index: number;
  readonly segments: readonly Segment[];
}

interface Group {
  readonly segment: Segment;
  readonly routes: Route[];
}

/** Each route on the left matches a URL of each on the right, in the segments before `depth`. */
interface Meeting {
  readonly left: readonly Route[];
  readonly right: readonly Route[];
  readonly depth: number;
  readonly leftIsNarrower: boolean;
  readonly rightIsNarrower: boolean;
}

const BARE: Segment = ["", ""];

function append<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

function groupAt(routes: readonly Route[], depth: number): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const route of routes) {
    const segment = route.segments[depth] ?? [];
    const group = groups.get(shapeOf(segment)) ?? { segment, routes: [] };
    groups.set(shapeOf(segment), group);
    group.routes.push(route);
  }
  return groups;
}

/** Pairs each of `groups` with those of `others` that mix text and placeholders, and may fit it. */
function* pairWithMixed(groups: Group[], others: Group[]): Generator<[Group, Group]> {
  const mixed = others.filter(({ segment }) => segment.length > 1);
  if (mixed.length === 0) return;
  const byEnds = new Map<string, Group[]>();
  const byLongerTail = new Map<string, Group[]>();
  const headLengths = new Set(mixed.map(({ segment }) => headOf(segment).length));
  const tailLengths = new Set([...mixed, ...groups].map(({ segment }) => tailOf(segment).length));
  const endings = (tail: string): string[] =>
    [...tailLengths].filter((n) => n <= tail.length).map((n) => tail.slice(tail.length - n));

  for (const other of mixed) {
    const [head, tail] = [headOf(other.segment), tailOf(other.segment)];
    append(byEnds, `${head}/${tail}`, other);
    for (const ending of endings(tail)) {
      if (ending !== tail) append(byLongerTail, `${head}/${ending}`, other);
    }
  }
  for (const group of groups) {
    const [head, tail] = [headOf(group.segment), tailOf(group.segment)];
    for (const length of headLengths) {
      if (length > head.length) continue;
      const start = head.slice(0, length);
      const fitting = endings(tail).flatMap((ending) => byEnds.get(`${start}/${ending}`) ?? []);
      for (const other of [...fitting, ...(byLongerTail.get(`${start}/${tail}`) ?? [])]) {
        yield [group, other];
      }
    }
  }
}

function* nextMeetings(meeting: Meeting): Generator<Meeting> {
  const { depth } = meeting;
  const meet = (left: Group, right: Group): Meeting => ({
    left: left.routes,
    right: right.routes,
    depth: depth + 1,
    leftIsNarrower: meeting.leftIsNarrower || !covers(left.segment, right.segment),
    rightIsNarrower: meeting.rightIsNarrower || !covers(right.segment, left.segment),
  });
  const lefts = groupAt(meeting.left, depth);
  const rights = groupAt(meeting.right, depth);
  for (const [shape, left] of lefts) {
    const right = rights.get(shape);
    if (right) yield meet(left, right);
  }

  const [bareLeft, bareRight] = [lefts.get(shapeOf(BARE)), rights.get(shapeOf(BARE))];
  const narrow = (groups: Map<string, Group>): Group[] =>
    [...groups].flatMap(([shape, group]) => (shape === "" || shape === shapeOf(BARE) ? [] : group));
  const [narrowLefts, narrowRights] = [narrow(lefts), narrow(rights)];
  // Any fixed text stands for them all: each is narrower than a bare placeholder.
  const merge = (groups: Group[]): Group => ({
    segment: ["text"],
    routes: groups.flatMap(({ routes }) => routes),
  });
  if (bareLeft && narrowRights.length > 0) yield meet(bareLeft, merge(narrowRights));
  if (bareRight && narrowLefts.length > 0) yield meet(merge(narrowLefts), bareRight);

  const overlap = (a: Group, b: Group): boolean =>
    shapeOf(a.segment) !== shapeOf(b.segment) && commonText(a.segment, b.segment) !== undefined;
  for (const [left, right] of pairWithMixed(narrowLefts, narrowRights)) {
    if (overlap(left, right)) yield meet(left, right);
  }
  for (const [right, left] of pairWithMixed(narrowRights, narrowLefts)) {
    // Equal heads were paired by the loop above.
    const isPaired = right.segment.length > 1 && headOf(left.segment) === headOf(right.segment);
    if (!isPaired && overlap(left, right)) yield meet(left, right);
  }
}

/** For each route, the first earlier one that shares a URL with it while neither is narrower. */
export function findAmbiguities(routes: readonly Route[]): Map<Route, Route> {
  const byLength = new Map<string, Route[]>();
  for (const route of routes) append(byLength, String(route.segments.length), route);
  const pending = Array.from(byLength.values(), (group): Meeting => {
    return { left: group, right: group, depth: 0, leftIsNarrower: false, rightIsNarrower: false };
  });

  const rivals = new Map<Route, Route>();
  for (let meeting = pending.pop(); meeting; meeting = pending.pop()) {
    const first = meeting.right.reduce((a, b) => (a.index < b.index ? a : b));
    const later = meeting.left.filter((route) => first.index < (rivals.get(route) ?? route).index);
    if (later.length === 0) continue;
    if (meeting.depth < first.segments.length) {
      for (const next of nextMeetings({ ...meeting, left: later })) pending.push(next);
    } else if (meeting.leftIsNarrower && meeting.rightIsNarrower) {
      for (const route of later) rivals.set(route, first);
    }
  }
  return rivals;
}
