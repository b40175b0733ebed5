import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { MAX_BYTES, TooLarge } from "@uri-template-lint/engine";

const CHUNK_BYTES = 2 ** 16;

function readChunk(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  return chunk.subarray(0, readSync(descriptor, chunk));
}

function readWhole(descriptor: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  let length = 0;
  for (let more = 1; more > 0 && length < size; length += more) {
    more = readSync(descriptor, bytes, length, size - length, null);
  }
  return bytes.subarray(0, length);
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

/** `admit` is told a file's size first, and may throw. */
export function readBytes(path: string, admit?: (size: number) => void): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > MAX_BYTES) throw new TooLarge(readChunk(descriptor));
    admit?.(stats.size);
    if (stats.isFile() && stats.size > 0) return readWhole(descriptor, stats.size);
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
