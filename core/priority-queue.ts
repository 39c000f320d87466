/** A binary heap. Stored pieces depend on the order in which it gives equals, so that may never change. */
export class PriorityQueue<Item> {
  private readonly heap: Item[] = [];

  constructor(private readonly comesFirst: (a: Item, b: Item) => boolean) {}

  get first(): Item | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  add(item: Item): void {
    const { heap, comesFirst } = this;
    let at = heap.length;
    for (let parent; at > 0 && comesFirst(item, heap[(parent = (at - 1) >> 1)]); at = parent) heap[at] = heap[parent];
    heap[at] = item;
  }

  /** Drops the rest. */
  keep(wanted: (item: Item) => boolean): void {
    for (const item of this.heap.splice(0)) if (wanted(item)) this.add(item);
  }

  take(): Item | undefined {
    const { heap, first } = this;
    const last = heap.pop();
    if (last !== undefined && heap.length > 0) this.replaceFirst(last);
    return first;
  }

  /** The queue must not be empty. The item may be the first one itself, changed. */
  replaceFirst(item: Item): void {
    const { heap, comesFirst } = this;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && comesFirst(heap[child + 1], heap[child])) child++;
      if (!comesFirst(heap[child], item)) break;
      heap[at] = heap[child];
    }
    heap[at] = item;
  }
}
