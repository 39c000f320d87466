/** Where values can fall, worked out from the settings alone: for drawing a locus, and for checking it. */
import { heightsBetween } from './curves';
import { spanOf, type Span } from './dimension';
import { FunctionGenerator, functionRange, TIME, type Bounds, type PatchedFunction } from './function-generator';
import { patchOf } from './patch';
import type { Wiring } from './wiring';

type Trace<Result> = (x: number) => Result;

function traceFunction(
  wiring: Wiring,
  settings: PatchedFunction,
  traceOf: (name: string) => Trace<Span>,
): Trace<Bounds> {
  if (settings.follows === TIME) {
    const generator = new FunctionGenerator(settings);
    return (x) => {
      generator.moveTo(x);
      return generator;
    };
  }
  const [leader, patch] = [traceOf(settings.follows), patchOf(wiring, settings)];
  return (x) => {
    const { low, high } = patch.xBounds(leader(x));
    return functionRange(settings, heightsBetween(settings, low, high));
  };
}

/** A leader is asked once by each of its followers, which along a chain would double the work at every link. */
function remembering(trace: Trace<Span>): Trace<Span> {
  let last: { x: number; span: Span } | undefined;
  return (x) => (last?.x === x ? last : (last = { x, span: trace(x) })).span;
}

/** Where a dimension's values can fall as x runs from 0 to 1. A follower spans all that its leader's scatter can cause. */
export function traceDimension(wiring: Wiring, name: string): Trace<Span> {
  const traces = new Map<string, Trace<Span>>();

  function build(dimension: Wiring[string]): Trace<Span> {
    if ('inputs' in dimension) {
      const inputs = dimension.inputs.map(traceOf);
      return (x) => {
        const { low, high } = dimension.bounds(inputs.map((input) => input(x)));
        return { low, centre: (low + high) / 2, high };
      };
    }
    const position = traceFunction(wiring, dimension.settings.position, traceOf);
    const extent = traceFunction(wiring, dimension.settings.extent, traceOf);
    return (x) => spanOf(position(x), extent(x), dimension.range);
  }

  function traceOf(wanted: string): Trace<Span> {
    const trace = traces.get(wanted) ?? remembering(build(wiring[wanted]));
    traces.set(wanted, trace);
    return trace;
  }

  return traceOf(name);
}
