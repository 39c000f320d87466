/** Long work is written as steps, so that a thread that has messages to take can pause between them. */

/** It yields wherever it may pause, which should be about once a millisecond or more often. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** For work of some microseconds an item, as on an event. */
const ITEMS_A_STEP = 64;

/** For a thread that has nothing else to do. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* eachInSteps<Item>(items: Iterable<Item>, visit: (item: Item, index: number) => void): Steps {
  let index = 0;
  for (const item of items) {
    visit(item, index);
    if (++index % ITEMS_A_STEP === 0) yield;
  }
}

/** The indices of the keys, from the least key to the greatest. Equal keys keep their order. It is a merge sort. */
export function* orderInSteps(keys: Float64Array): Steps<Uint32Array> {
  const { length } = keys;
  let [from, to] = [new Uint32Array(length), new Uint32Array(length)];
  for (let at = 0; at < length; at++) from[at] = at;
  for (let run = 1; run < length; run *= 2, [from, to] = [to, from]) {
    for (let at = 0; at < length;) {
      const [middle, end] = [Math.min(at + run, length), Math.min(at + 2 * run, length)];
      for (let left = at, right = middle; at < end; at++) {
        const isLeft = right === end || (left < middle && keys[from[left]] <= keys[from[right]]);
        to[at] = from[isLeft ? left++ : right++];
        if (at % ITEMS_A_STEP ** 2 === 0) yield;
      }
    }
  }
  return from;
}
