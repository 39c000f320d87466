/** Tells what was moved, and what kind of control it is, from the messages that it sent. */
import { MIDDLE_C } from '../../piece/mappings/default-mappings';
import {
  FINE_OFFSET,
  overlap,
  targetKey,
  type Coding,
  type Mapping,
  type MessageKind,
  type Source,
  type Target,
} from '../../piece/mappings/mapping';
import type { Playable } from '../../piece/mappings/travel';
import type { MidiMessage } from './messages';
import { DATA } from './selections';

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

/** Pressure comes with a note, and a program or an NRPN with the controllers that select it, so the first kind that is there was meant. */
const FOR_VALUES: MessageKind[] = ['program', 'nrpn', 'bend', 'cc', 'pressure', 'key-pressure', 'note'];
const FOR_PRESSES: MessageKind[] = ['program', 'note', 'nrpn', 'cc', 'bend', 'pressure', 'key-pressure'];

function learnOnPort(heard: readonly MidiMessage[], to: Target, scale: Playable | undefined): Mapping | undefined {
  const takesPresses = !scale || to.kind === 'fire' || scale.kind === 'switch';
  const moved = heard.filter(({ kind, value }) => kind !== 'note' || value > 0);
  const kind = (takesPresses ? FOR_PRESSES : FOR_VALUES).find((one) => moved.some((message) => message.kind === one));
  if (!kind) return undefined;
  const messages = moved.filter((message) => message.kind === kind);
  const [{ channel, number, bank }] = messages;
  if (kind === 'nrpn') {
    const isFine = messages.some(({ entry }) => entry?.number === DATA.fine);
    return {
      from: { kind, channel, number, ...(!isFine && { coding: '7-bit' }) },
      to,
      ...(!takesPresses && { takeover: true }),
    };
  }
  if (kind === 'cc') {
    const from = controllerSource(messages, takesPresses);
    const sweeps = messages.some(({ value }) => value !== 0 && value !== 127);
    const isFader = sweeps && (from.coding === undefined || from.coding === '14-bit');
    return { from, to, ...(isFader && !takesPresses && { takeover: true }) };
  }
  if (kind === 'program')
    return { from: { kind, channel, ...(takesPresses && { number }), ...(bank !== undefined && { bank }) }, to };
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

/**
 * `scale` is the target's. It gives nothing until something has been moved or pressed. Among several controllers, the one
 * that said most was meant.
 */
export function learn(heard: readonly MidiMessage[], to: Target, scale: Playable | undefined): Mapping | undefined {
  const ports = [...new Set(heard.map(({ controller }) => controller))];
  const [said = []] = ports
    .map((port) => heard.filter(({ controller }) => controller === port))
    .sort((a, b) => b.length - a.length);
  const learnt = learnOnPort(said, to, scale);
  const controller = said[0]?.controller;
  return learnt && controller ? { ...learnt, from: { ...learnt.from, controller } } : learnt;
}

/**
 * What was learnt takes the place of its target's mappings, whose range and curve it keeps, and of its control's unless
 * it `adds` to them. A mapping for any controller stays with the first when a later one takes its message.
 */
export function withLearnt(
  mappings: readonly Mapping[],
  learnt: Mapping,
  adds = false,
): { mappings: Mapping[]; replaced: Mapping[] } {
  const isSame = ({ to }: Mapping): boolean => targetKey(to) === targetKey(learnt.to);
  const isTaken = ({ from }: Mapping): boolean => !adds && overlap(from, learnt.from);
  const { range, curve } = mappings.find(isSame) ?? {};
  const isLater = (learnt.from.controller ?? 1) > 1;
  const parted = mappings.map((old) =>
    isLater && isTaken(old) && !isSame(old)
      ? { ...old, from: { ...old.from, controller: old.from.controller ?? 1 } }
      : old,
  );
  const replaced = parted.filter((old) => isSame(old) || isTaken(old));
  const kept = parted.filter((old) => !replaced.includes(old));
  return { mappings: [...kept, { ...learnt, ...(range && { range }), ...(curve && { curve }) }], replaced };
}
