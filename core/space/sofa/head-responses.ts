/** What a SOFA file (AES69) says of a head, brought into our conventions. */
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { quoted } from '../../base/text/wording';
import type { Frames, Hertz } from '../../base/units';
import { toVector, type Vector } from '../coordinates';
import { cross, dot, magnitude, minus, unit } from '../vectors';

export interface SofaVariable {
  shape: number[];
  values: ArrayLike<number>;
  /** Of a position: cartesian or spherical. */
  type?: string;
}

export interface SofaFile {
  attribute(name: string): string | undefined;
  variable(name: string): SofaVariable | undefined;
}

export interface EarResponse {
  taps: Float32Array;
  delay: Frames;
}

export interface Measurement {
  /** A unit vector. */
  direction: Vector;
  ears: [left: EarResponse, right: EarResponse];
}

export interface HeadResponses {
  sampleRate: Hertz;
  measurements: Measurement[];
}

const REMEDY = 'Choose a SOFA file of the SimpleFreeFieldHRIR kind.';

function required(file: SofaFile, name: string): SofaVariable {
  const variable = file.variable(name);
  if (!variable) throw new InputError(`it has no ${name}. ${REMEDY}`);
  return variable;
}

/** One for all measurements, or one for each. SOFA has x in front and y to the left, and counts azimuth to the left. */
function pointAt({ values, type }: SofaVariable, index: number, usualType: string): Vector {
  const [a, b, c] = [0, 1, 2].map((axis) => values[(3 * index + axis) % values.length]);
  return /^sph/i.test(type ?? usualType) ? toVector({ azimuth: -a, elevation: b }, c || 1) : [-b, a, c];
}

/** As the listener faces. */
function sourcePoints(file: SofaFile, count: number): Vector[] {
  const sources = required(file, 'SourcePosition');
  const [position, view, up] = ['ListenerPosition', 'ListenerView', 'ListenerUp'].map((name) => file.variable(name));
  if (sources.values.length !== 3 * count && sources.values.length !== 3) {
    throw new InputError(`SourcePosition does not give one place for each of the ${count} responses. Export it again.`);
  }
  return Array.from({ length: count }, (_, index) => {
    const front = view ? unit(pointAt(view, index, 'cartesian')) : ([0, 1, 0] as const);
    const right = unit(cross(front, up ? pointAt(up, index, view?.type ?? 'cartesian') : [0, 0, 1]));
    const listener: Vector =
      position && position.type !== 'spherical' ? pointAt(position, index, 'cartesian') : [0, 0, 0];
    const point = minus(pointAt(sources, index, 'spherical'), listener);
    if (magnitude(right) * magnitude(point) > 0)
      return [dot(point, right), dot(point, front), dot(point, cross(right, front))];
    throw new InputError(
      `measurement ${index + 1} has no direction. Check SourcePosition, ListenerView and ListenerUp.`,
    );
  });
}

/** Of a set with several distances, the farthest that has at least half as many directions as any other. */
function oneDistance(points: Vector[]): number[] {
  const distances = points.map(magnitude);
  const within = (distance: number): number[] =>
    [...distances.keys()].filter((at) => Math.abs(distances[at] / distance - 1) < 0.15);
  const shells = [...new Set(distances.map((distance) => +distance.toPrecision(2)))].sort((a, b) => b - a).map(within);
  const most = Math.max(...shells.map(({ length }) => length));
  return shells.find(({ length }) => 2 * length >= most) ?? [];
}

/** The first receiver is the left ear, unless both its place and its level say not: many files have the place wrong. */
function earsAreSwapped(file: SofaFile, measurements: Measurement[]): boolean {
  const receivers = file.variable('ReceiverPosition');
  if (receivers?.values.length !== 6 || pointAt(receivers, 0, 'cartesian')[0] <= 0) return false;
  const energy = ({ taps }: EarResponse): number => taps.reduce((sum, tap) => sum + tap * tap, 0);
  return (
    measurements.reduce((sum, { direction, ears }) => sum + direction[0] * (energy(ears[0]) - energy(ears[1])), 0) > 0
  );
}

export function headResponses(file: SofaFile): HeadResponses {
  const kind = file.attribute('SOFAConventions');
  const responses = file.variable('Data.IR');
  if (responses?.shape.length !== 3 || responses.shape[1] !== 2 || responses.values.length === 0) {
    throw new InputError(`it holds ${kind ? `${quoted(kind)}, not` : 'no'} impulse responses for two ears. ${REMEDY}`);
  }
  const [count, , length] = responses.shape;
  const sampleRate = required(file, 'Data.SamplingRate').values[0];
  if (!(sampleRate >= LIMITS.minSampleRate && sampleRate <= LIMITS.maxSampleRate)) {
    throw new InputError(
      `Data.SamplingRate is ${sampleRate} Hz. It must be from ${LIMITS.minSampleRate} to ${LIMITS.maxSampleRate}.`,
    );
  }
  const samples = Float32Array.from(responses.values);
  const delays = file.variable('Data.Delay')?.values ?? [0];
  const ear = (index: number): EarResponse => {
    const response = {
      taps: samples.subarray(index * length, (index + 1) * length),
      delay: delays[index % delays.length],
    };
    if (response.taps.every(Number.isFinite) && Math.abs(response.delay) < sampleRate) return response;
    throw new InputError(
      `measurement ${(index >> 1) + 1} has a sample or a delay that is not a usable number. Export it again.`,
    );
  };
  const points = sourcePoints(file, count);
  const measurements = oneDistance(points).map((at): Measurement => ({
    direction: unit(points[at]),
    ears: [ear(2 * at), ear(2 * at + 1)],
  }));
  if (earsAreSwapped(file, measurements)) for (const { ears } of measurements) ears.reverse();
  return { sampleRate, measurements };
}
