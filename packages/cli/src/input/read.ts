import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Refusal } from "../outcome.ts";

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const CHUNK_BYTES = 2 ** 16;

export class TooLarge extends Refusal {
  /** The first bytes, which tell what the file is. */
  readonly head: Buffer;

  constructor(head: Buffer = Buffer.alloc(0)) {
    super(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
    this.head = head;
  }
}

function readChunk(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  return chunk.subarray(0, readSync(descriptor, chunk));
}

class Chunks {
  readonly #chunks: Buffer[] = [];
  #length = 0;

  add(chunk: Buffer): number {
    this.#length += chunk.length;
    if (this.#length > MAX_BYTES) throw new TooLarge(this.#chunks[0]);
    this.#chunks.push(chunk);
    return chunk.length;
  }

  join(): Buffer {
    return Buffer.concat(this.#chunks);
  }
}

export function readBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > MAX_BYTES) throw new TooLarge(readChunk(descriptor));
    if (stats.isFile()) return readFileSync(descriptor);
    // A pipe has no size to check beforehand.
    const chunks = new Chunks();
    while (chunks.add(readChunk(descriptor)) > 0);
    return chunks.join();
  } finally {
    closeSync(descriptor);
  }
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks = new Chunks();
  for await (const chunk of process.stdin) chunks.add(chunk as Buffer);
  return chunks.join();
}
