/** Control surfaces that play the tracks and the set with no mapping. docs/control.md gives the numbers' sources. */
import type { Mapping, SetPress, Source } from '../../piece/mappings/mapping';
import { showingBytes, type MidiBytes } from './feedback';

export const STRIPS = 8;
export const SURFACE_NAMES = ['nanokontrol2', 'mackie', 'none'] as const;
export type SurfaceName = (typeof SURFACE_NAMES)[number];

type Control = Omit<Mapping, 'to'>;

export interface Surface {
  label: string;
  /** The names of its ports. */
  port: RegExp;
  /** The controls of a strip, from 0, by the addresses that they play on its track. */
  strip(index: number): Record<string, Control>;
  others: Mapping[];
  /** The buttons that move the strips along, and by how many tracks. */
  banking: [Source, number][];
  showing(source: Source, position: number): MidiBytes;
  /** For motor faders: what says that a finger is on one. */
  touchOf?(source: Source): Source | undefined;
  naming?(tracks: string[]): MidiBytes;
}

const cc = (number: number): Source => ({ kind: 'cc', channel: 1, number });
const note = (number: number): Source => ({ kind: 'note', channel: 1, number });
const press = (from: Source, kind: Exclude<SetPress['kind'], 'standby'>): Mapping => ({ from, to: { kind } });

/** In its factory's CC mode. */
const NANO = { fader: 0, knob: 16, solo: 32, mute: 48, play: 41, stop: 42, back: 43, on: 44, left: 58, right: 59 };

const NANOKONTROL2: Surface = {
  label: 'nanoKONTROL2',
  port: /nanokontrol ?2/i,
  strip: (index) => ({
    gain: { from: cc(NANO.fader + index), takeover: true },
    // So that 64, the knob's middle, is straight ahead.
    rotate: { from: cc(NANO.knob + index), takeover: true, range: [-180, (180 * 63) / 64] },
    solo: { from: cc(NANO.solo + index), toggle: true },
    muted: { from: cc(NANO.mute + index), toggle: true },
  }),
  others: [
    press(cc(NANO.play), 'go'),
    press(cc(NANO.stop), 'stop'),
    press(cc(NANO.back), 'previous-cue'),
    press(cc(NANO.on), 'next-cue'),
  ],
  banking: [
    [cc(NANO.left), -STRIPS],
    [cc(NANO.right), STRIPS],
  ],
  // Only its buttons have lights.
  showing: (source, position) => ((source.number ?? 0) >= NANO.solo ? showingBytes(source, position) : []),
};

const KEYS = {
  solo: 8,
  mute: 16,
  bankLeft: 46,
  bankRight: 47,
  left: 48,
  right: 49,
  back: 91,
  on: 92,
  stop: 93,
  play: 94,
  foot: 102,
  touch: 104,
};
const KNOBS = { turn: 16, ring: 48, lights: 11 };
/** The system-exclusive message that writes from the start of the display's upper line, and each strip's letters there. */
const DISPLAY = { head: [0xf0, 0x00, 0x00, 0x66, 0x14, 0x12, 0], end: 0xf7, letters: 7 };

function displayed(name: string): number[] {
  const plain = name
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^ -~]/gu, '?');
  return [...plain.slice(0, DISPLAY.letters - 1).padEnd(DISPLAY.letters)].map((letter) => letter.charCodeAt(0));
}

const MACKIE: Surface = {
  label: 'Mackie Control',
  // The smaller X-Touches begin as plain controllers.
  port: /\bmcu\b|mackie ?control|x-touch(?![ _-](mini|compact))/i,
  strip: (index) => ({
    gain: { from: { kind: 'bend', channel: index + 1 } },
    rotate: { from: { ...cc(KNOBS.turn + index), coding: 'sign-magnitude' } },
    solo: { from: note(KEYS.solo + index), toggle: true },
    muted: { from: note(KEYS.mute + index), toggle: true },
  }),
  others: [
    { from: { kind: 'bend', channel: STRIPS + 1 }, to: { kind: 'level' } },
    press(note(KEYS.play), 'go'),
    press(note(KEYS.foot), 'go'),
    press(note(KEYS.stop), 'stop'),
    press(note(KEYS.back), 'previous-cue'),
    press(note(KEYS.on), 'next-cue'),
  ],
  banking: [
    [note(KEYS.bankLeft), -STRIPS],
    [note(KEYS.bankRight), STRIPS],
    [note(KEYS.left), -1],
    [note(KEYS.right), 1],
  ],
  showing(source, position) {
    const knob = source.kind === 'cc' ? (source.number ?? 0) - KNOBS.turn : -1;
    if (knob < 0 || knob >= STRIPS) return showingBytes(source, position);
    return showingBytes(cc(KNOBS.ring + knob), (1 + Math.round((KNOBS.lights - 1) * position)) / 127);
  },
  touchOf: ({ kind, channel = 1 }) => (kind === 'bend' ? note(KEYS.touch + channel - 1) : undefined),
  naming: (tracks) => [[...DISPLAY.head, ...tracks.flatMap(displayed), DISPLAY.end]],
};

export const SURFACES = { nanokontrol2: NANOKONTROL2, mackie: MACKIE, none: undefined };

/** The one that was chosen, or else the one that the port's name tells. */
export function surfaceOf(port: string, chosen?: SurfaceName | null): Surface | undefined {
  return chosen ? SURFACES[chosen] : Object.values(SURFACES).find((surface) => surface?.port.test(port));
}

/** With the strips on the tracks from `first`, whether the piece has them or not. */
export function surfaceMappings(surface: Surface, first: number): Mapping[] {
  const strips = Array.from({ length: STRIPS }, (_, index) =>
    Object.entries(surface.strip(index)).map(([address, control]): Mapping => ({
      ...control,
      to: { kind: 'mix', owner: { kind: 'track', track: first + index }, address },
    })),
  );
  return [...strips.flat(), ...surface.others];
}
