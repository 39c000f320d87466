/** Running a pattern. Stored pieces depend on the exact draws, so they may never change. */
import { anyIndex } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { argumentOf, ENDLESS, type ArgumentName, type Pattern, type PatternValue, type Rule } from './pattern';

type Values = Generator<PatternValue, void>;

/** The next value, or nothing once the pattern has ended. */
export type Stream<Value = PatternValue> = () => Value | undefined;

function wrapped(index: number, count: number): number {
  return ((index % count) + count) % count;
}

/** Reflects a value back between two bounds. */
function folded(value: number, a: number, b: number): number {
  const [low, width] = [Math.min(a, b), Math.abs(b - a)];
  return width === 0 ? low : low + width - Math.abs(wrapped(value - low, 2 * width) - width);
}

/** A count is drawn anew each time that its pattern begins. Here `rrand` gives each whole number the same chance. */
function countOf(count: Pattern, random: Random): number {
  if (count === ENDLESS) return Infinity;
  if (typeof count !== 'object' || count.kind !== 'rrand') return Math.max(1, Math.round(cycle(count, random)()));
  const [a, b] = [count.low, count.high].map((bound) => Math.round(cycle(bound, random)()));
  return Math.max(1, Math.min(a, b) + anyIndex(Math.abs(b - a) + 1, random));
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const other = anyIndex(last + 1, random);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

function weighted(weights: readonly number[], random: Random): number {
  let left = random.uniform() * weights.reduce((sum, weight) => sum + weight);
  const index = weights.findIndex((weight) => (left -= weight) < 0);
  return index < 0 ? weights.findIndex((weight) => weight > 0) : index;
}

function* walk(rule: Extract<Rule, { kind: 'Pwalk' }>, random: Random): Values {
  const { items } = rule;
  const [steps, directions] = [streamOf(rule.step, random), cycle(argumentOf(rule, 'direction'), random)];
  let index = wrapped(Math.round(cycle(argumentOf(rule, 'start'), random)()), items.length);
  let direction = directions() < 0 ? -1 : 1;
  for (let drawn = steps(); drawn !== undefined; drawn = steps()) {
    yield* embedded(items[index], random);
    let step = Math.round(drawn as number) * direction;
    if (index + step < 0 || index + step >= items.length) {
      direction = directions() < 0 ? -1 : 1;
      step = Math.abs(step) * direction;
    }
    index = wrapped(index + step, items.length);
  }
}

/** A pattern within another plays right through before the outer one goes on. */
function* embedded(rule: Pattern, random: Random): Values {
  if (typeof rule !== 'object') return yield rule;
  if (rule.kind === 'Pwalk') return yield* walk(rule, random);
  const numbers = (name: ArgumentName): (() => number) => cycle(argumentOf(rule, name), random);
  const count = rule.kind === 'rrand' ? 1 : countOf(argumentOf(rule, 'repeats') ?? argumentOf(rule, 'length'), random);

  switch (rule.kind) {
    case 'Pseq':
    case 'Pshuf': {
      const items = rule.kind === 'Pshuf' ? shuffled(rule.items, random) : rule.items;
      const offset = rule.kind === 'Pseq' ? Math.round(numbers('offset')()) : 0;
      for (let n = 0; n < count * items.length; n++) yield* embedded(items[wrapped(n + offset, items.length)], random);
      return;
    }
    case 'Prand':
      for (let n = 0; n < count; n++) yield* embedded(rule.items[anyIndex(rule.items.length, random)], random);
      return;
    case 'Pwrand':
      for (let n = 0; n < count; n++) yield* embedded(rule.items[weighted(rule.weights, random)], random);
      return;
    case 'Pxrand': {
      const { length } = rule.items;
      for (let n = 0, index = anyIndex(length, random); n < count; n++) {
        yield* embedded(rule.items[index], random);
        index = (index + 1 + anyIndex(length - 1, random)) % length;
      }
      return;
    }
    case 'Pn':
      for (let n = 0; n < count; n++) yield* embedded(rule.item, random);
      return;
    case 'Pgauss': {
      const [mean, deviation] = [numbers('mean'), numbers('deviation')];
      for (let n = 0; n < count; n++) {
        // Box and Muller's transform.
        const radius = Math.sqrt(-2 * Math.log(1 - random.uniform()));
        yield mean() + deviation() * radius * Math.cos(2 * Math.PI * random.uniform());
      }
      return;
    }
    default: {
      const [lows, highs] = [numbers('low'), numbers('high')];
      const steps = rule.kind === 'Pbrown' ? numbers('step') : undefined;
      for (let n = 0, value = 0; n < count; n++) {
        const [low, high, part] = [lows(), highs(), random.uniform()];
        if (steps && n > 0) value = folded(value + steps() * (2 * part - 1), low, high);
        else if (rule.kind === 'Pexprand' && low > 0 && high > 0) value = low * (high / low) ** part;
        else value = low + (high - low) * part;
        yield value;
      }
    }
  }
}

/** A plain value on its own repeats for ever, and so does `rrand`, which is drawn once. */
export function streamOf(pattern: Pattern, random: Random): Stream {
  if (typeof pattern !== 'object') return () => pattern;
  const values = embedded(pattern, random);
  const next: Stream = () => values.next().value ?? undefined;
  if (pattern.kind !== 'rrand') return next;
  const drawn = next();
  return () => drawn;
}

/** The values of a pattern of numbers, which begins again whenever it ends. */
export function cycle(pattern: Pattern, random: Random): () => number {
  let stream = streamOf(pattern, random);
  return () => (stream() ?? (stream = streamOf(pattern, random))()) as number;
}
