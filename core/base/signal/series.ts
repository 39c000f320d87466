/** A list of numbers that grows at its end and can be dropped from its start, and keeps its room for the next use. */
export class Series {
  length = 0;
  private room = new Float32Array(1024);

  /** Valid until the next change. */
  get values(): Float32Array {
    return this.room.subarray(0, this.length);
  }

  add(value: number): void {
    this.reserve(1);
    this.room[this.length++] = value;
  }

  addAll(values: Float32Array): void {
    this.reserve(values.length);
    this.room.set(values, this.length);
    this.length += values.length;
  }

  drop(count = this.length): void {
    this.room.copyWithin(0, count, this.length);
    this.length -= count;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.room.length) return;
    const larger = new Float32Array(Math.max(2 * this.room.length, this.length + count));
    larger.set(this.values);
    this.room = larger;
  }
}
