// The scheme and the host, which compare without case. A user's name before the host does not.
export interface Origin {
  readonly schemeEnd: number;
  readonly hostStart: number;
  readonly end: number;
}

const ORIGIN = /^([a-z][a-z\d+.-]*:)?(?:\/\/(?:[^/]*@)?([^/]*))?/i;

export function findOrigin(path: string): Origin {
  const [{ length: end } = "", scheme = "", host = ""] = ORIGIN.exec(path) ?? [];
  return { schemeEnd: scheme.length, hostStart: end - host.length, end };
}

export function isCaseless({ schemeEnd, hostStart, end }: Origin, offset: number): boolean {
  return offset < schemeEnd || (offset >= hostStart && offset < end);
}

/** Lowers the case of the scheme and the host of a normalised path. */
export function foldOrigin(path: string, { schemeEnd, hostStart, end }: Origin): string {
  if (!/[A-Z]/.test(path.slice(0, end))) return path;
  return (
    path.slice(0, schemeEnd).toLowerCase() +
    path.slice(schemeEnd, hostStart) +
    path.slice(hostStart, end).toLowerCase() +
    path.slice(end)
  );
}
