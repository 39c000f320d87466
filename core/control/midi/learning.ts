/** Tells what was moved, and what kind of control it is, from the messages that it sent. */
import { MIDDLE_C } from '../../piece/mappings/default-mappings';
import {
  FINE_OFFSET,
  targetKey,
  type Coding,
  type Mapping,
  type MessageKind,
  type Source,
  type Target,
} from '../../piece/mappings/mapping';
import type { Playable } from '../../piece/mappings/travel';
import type { MidiMessage } from './messages';

/** The most notches that an encoder is taken to send at once. */
const FASTEST = 15;

/**
 * A fader never sends a value twice running, and an encoder seldom does anything else. One that was turned upwards only
 * is taken for the commonest coding that fits.
 */
function relativeCoding(values: number[]): Coding | undefined {
  const repeats = values.filter((value, at) => value === values[at - 1]).length;
  const leaps = values.some((value, at) => at > 0 && Math.abs(value - values[at - 1]) > 3 * FASTEST);
  const hops = values.length > 1 && values.every((value) => value === 63 || value === 65);
  if (4 * repeats < values.length && !leaps && !hops) return undefined;
  const within = (...starts: number[]): boolean =>
    values.every((value) => starts.some((start) => value >= start && value < start + FASTEST));
  if (within(1, 128 - FASTEST)) return 'twos-complement';
  if (within(64 - FASTEST, 65)) return 'binary-offset';
  return within(1, 65) ? 'sign-magnitude' : undefined;
}

/** `wantsSwitch` decides between a button that sends only 127 and an encoder that was turned down. */
function controllerSource(messages: MidiMessage[], wantsSwitch: boolean): Source {
  const valuesOf = (wanted: number): number[] =>
    messages.flatMap(({ number, value }) => (number === wanted ? value : []));
  // The one that said most, since a hand brushes others on its way.
  const numbers = [...new Set(messages.map(({ number }) => number))];
  const [busiest] = numbers.sort((a, b) => valuesOf(b).length - valuesOf(a).length);
  const { channel } = messages.find(({ number }) => number === busiest) ?? messages[0];
  const coarse = busiest % FINE_OFFSET;
  if (busiest < 2 * FINE_OFFSET && numbers.includes(coarse) && numbers.includes(coarse + FINE_OFFSET)) {
    return { kind: 'cc', channel, number: coarse, coding: '14-bit' };
  }
  const values = valuesOf(busiest);
  const isSwitch = values.every((value) => value === 127 || value === 0) && (wantsSwitch || values.includes(0));
  const coding = isSwitch ? (values[0] === 0 ? 'reversed-switch' : undefined) : relativeCoding(values);
  return { kind: 'cc', channel, number: busiest, ...(coding && { coding }) };
}

/** Pressure comes with a note, and a program with its bank's controllers, so the first kind that is there was meant. */
const FOR_VALUES: MessageKind[] = ['program', 'bend', 'cc', 'pressure', 'key-pressure', 'note'];
const FOR_PRESSES: MessageKind[] = ['program', 'note', 'cc', 'bend', 'pressure', 'key-pressure'];

/** `scale` is the target's. It gives nothing until something has been moved or pressed. */
export function learn(heard: readonly MidiMessage[], to: Target, scale: Playable | undefined): Mapping | undefined {
  const takesPresses = !scale || to.kind === 'fire' || scale.kind === 'switch';
  const moved = heard.filter(({ kind, value }) => kind !== 'note' || value > 0);
  const kind = (takesPresses ? FOR_PRESSES : FOR_VALUES).find((one) => moved.some((message) => message.kind === one));
  if (!kind) return undefined;
  const messages = moved.filter((message) => message.kind === kind);
  const [{ channel, number }] = messages;
  if (kind === 'cc') {
    const from = controllerSource(messages, takesPresses);
    const sweeps = messages.some(({ value }) => value !== 0 && value !== 127);
    const isFader = sweeps && (from.coding === undefined || from.coding === '14-bit');
    return { from, to, ...(isFader && !takesPresses && { takeover: true }) };
  }
  if (kind === 'program') return { from: { kind, channel, ...(takesPresses && { number }) }, to };
  if (kind !== 'note') return { from: { kind, channel, ...(kind === 'key-pressure' && { number }) }, to };
  const keys = messages.map((message) => message.number);
  const [lowest, upTo] = [Math.min(...keys), Math.max(...keys)];
  if (to.kind === 'fire' && lowest < upTo) {
    const root = lowest <= MIDDLE_C && MIDDLE_C <= upTo ? MIDDLE_C : lowest;
    return { from: { kind, channel, number: lowest, upTo }, to: { ...to, root } };
  }
  if (to.kind === 'fire') return { from: { kind, channel, number }, to: { ...to, root: undefined } };
  return { from: { kind, channel, number }, to, ...(scale && { toggle: true }) };
}

function overlap(a: Source, b: Source): boolean {
  if (a.kind !== b.kind || (a.channel && b.channel && a.channel !== b.channel)) return false;
  if (a.number === undefined || b.number === undefined) return true;
  return a.number <= (b.upTo ?? b.number) && b.number <= (a.upTo ?? a.number);
}

/** What was learnt takes the place of its control's mappings and its target's, whose range and curve it keeps. */
export function withLearnt(mappings: readonly Mapping[], learnt: Mapping): Mapping[] {
  const isSame = ({ to }: Mapping): boolean => targetKey(to) === targetKey(learnt.to);
  const { range, curve } = mappings.find(isSame) ?? {};
  const others = mappings.filter((mapping) => !isSame(mapping) && !overlap(mapping.from, learnt.from));
  return [...others, { ...learnt, ...(range && { range }), ...(curve && { curve }) }];
}
