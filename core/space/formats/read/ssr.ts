/** A reproduction setup of the SoundScape Renderer: flat, in metres, with x to the front and y to the left. */
import { InputError } from '../../../base/input-error';
import { LIMITS } from '../../../base/limits';
import { describeRange, inRange } from '../../../base/text/wording';
import { childNamed, numberAt, requireChild, type XmlNode } from '../../../base/text/xml';
import type { Vector } from '../../coordinates';
import type { Speaker } from '../../layout';
import { minus, scaled } from '../../vectors';
import { placed, type Found } from '../found';
import { fromAxes } from '../reading';
import { turnedAbout } from '../turning';

function pointOf(node: XmlNode): Vector {
  const position = requireChild(node, 'position');
  return fromAxes([numberAt(position, 'x'), numberAt(position, 'y'), 0], ['front', 'left', 'up']);
}

function countOf(node: XmlNode, fallback?: number): number {
  const count = numberAt(node, 'number', fallback);
  const range = { min: 0, max: LIMITS.channels, integer: true };
  if (inRange(count, range)) return count;
  throw new InputError(`line ${node.line}, number: expected ${describeRange(range)} but found ${count}.`);
}

function line(array: XmlNode): Vector[] {
  const [count, first, second] = [countOf(array), pointOf(requireChild(array, 'first')), childNamed(array, 'second')];
  const back = minus(first, pointOf(second ?? requireChild(array, 'last')));
  const steps = second ? 1 : Math.max(count - 1, 1);
  return Array.from({ length: count }, (_, index) => minus(first, scaled(back, index / steps)));
}

function arc(array: XmlNode): Vector[] {
  const count = countOf(array);
  const [centre, second, last] = ['center', 'second', 'last'].map((name) => childNamed(array, name));
  const angle = (end: XmlNode): number => numberAt(requireChild(end, 'angle'), 'azimuth');
  const step = second ? angle(second) : last ? angle(last) / Math.max(count - 1, 1) : 360 / count;
  const middle: Vector = centre ? pointOf(centre) : [0, 0, 0];
  const inwards = minus(middle, pointOf(requireChild(array, 'first')));
  return Array.from({ length: count }, (_, index) => minus(middle, turnedAbout(2, index * step, inwards)));
}

function pointsOf(node: XmlNode): Vector[] {
  if (node.name === 'linear_array') return line(node);
  if (node.name === 'circular_array') return arc(node);
  return node.name === 'loudspeaker' ? [pointOf(node)] : [];
}

export function readSsr(root: XmlNode): Found {
  const speakers: Speaker[] = [];
  let channel = 1;
  for (const node of childNamed(root, 'reproduction_setup')?.children ?? []) {
    if (node.name === 'skip') channel += countOf(node, 1);
    for (const point of pointsOf(node)) {
      const marks = { sub: node.attributes.model === 'subwoofer', trim: numberAt(node, 'weight', 1) };
      speakers.push(placed(`line ${node.line}`, channel++, point, marks));
    }
  }
  return { format: 'SoundScape Renderer XML', name: childNamed(childNamed(root, 'header'), 'name')?.text, speakers };
}
