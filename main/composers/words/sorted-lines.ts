import { fstatSync, openSync, readSync } from 'node:fs';

const NEWLINE = 10;
const CHUNK = 512;

/** A text file that is read a line at a time where it lies. It stays open for the life of the process. */
export class SortedLines {
  private readonly descriptor: number;
  private readonly size: number;
  private readonly chunk = Buffer.alloc(CHUNK);

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
    this.size = fstatSync(this.descriptor).size;
  }

  /** From a byte to the end of its line. */
  lineAt(offset: number): string {
    let line = '';
    for (;;) {
      const read = readSync(this.descriptor, this.chunk, 0, CHUNK, offset + line.length);
      const end = this.chunk.subarray(0, read).indexOf(NEWLINE);
      line += this.chunk.toString('latin1', 0, end < 0 ? read : end);
      if (end >= 0 || read === 0) return line;
    }
  }

  /** By halving, so the lines must be in the order of their bytes. */
  linesStarting(prefix: string): string[] {
    const startAfter = (offset: number): number => (offset === 0 ? 0 : offset + this.lineAt(offset - 1).length);
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = startAfter(middle);
      if (start < this.size && this.lineAt(start) < prefix) low = start + 1;
      else high = middle;
    }
    const lines: string[] = [];
    for (let start = startAfter(low); start < this.size;) {
      const line = this.lineAt(start);
      if (!line.startsWith(prefix)) break;
      lines.push(line);
      start += line.length + 1;
    }
    return lines;
  }
}
