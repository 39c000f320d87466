/**
 * A room's bus is named by its acoustics: `room:NAME?decay=2&damping=0.5&size=10&resonance=0&frequency=200`. So an event
 * brings its reverberation with it into a frozen clip, a take or an event list.
 */
import { defaultSettings, type ParameterTable, type SettingsOf } from '../base/parameters/parameters';
import { clamp } from '../base/units';

// prettier-ignore
export const ROOM_PARAMETERS = {
  decay: { kind: 'number', label: 'Decay', unit: 's', min: 0.1, max: 30, default: 1.5, help: 'How long the middle and low frequencies take to fall by 60 dB.' },
  damping: { kind: 'number', label: 'Damping', unit: '', min: 0, max: 1, default: 0.5, help: 'At 0 the treble lasts as long as the rest. At 1, 8 kHz lasts a fifth as long.' },
  size: { kind: 'number', label: 'Size', unit: 'm', min: 1, max: 100, default: 10, help: 'About the distance from wall to wall, which sets how soon the echoes come.' },
  resonance: { kind: 'number', label: 'Resonance', unit: '', min: 0, max: 1, default: 0, help: 'How much the room booms at its frequency: 1 is a peak of 12 dB in the reverberation.' },
  frequency: { kind: 'number', label: 'Frequency', unit: 'Hz', min: 20, max: 8000, step: 5, default: 200, help: 'Of the resonance.' },
} as const satisfies ParameterTable;

export interface Room extends SettingsOf<typeof ROOM_PARAMETERS> {
  /** Rooms that are alike in all else share one reverberator only if their names are alike too. */
  name: string;
}

type Setting = keyof typeof ROOM_PARAMETERS;

const SETTINGS = Object.keys(ROOM_PARAMETERS) as Setting[];
const DEFAULTS = defaultSettings(ROOM_PARAMETERS);

const FORM = /^room:([^?]*)(?:\?(.*))?$/s;

function held(setting: Setting, value: number): number {
  return clamp(value, ROOM_PARAMETERS[setting].min, ROOM_PARAMETERS[setting].max);
}

/** Settings are held to their ranges, and kept to four figures. */
export function roomBus(room: Room): string {
  const name = room.name.replaceAll('%', '%25').replaceAll('?', '%3F');
  const pairs = SETTINGS.map((setting) => `${setting}=${+held(setting, room[setting]).toPrecision(4)}`);
  return `room:${name}?${pairs.join('&')}`;
}

/** Nothing, for a bus that does not name a room. A setting that is left out has its default. */
export function roomOf(bus: string | undefined): Room | undefined {
  const [, name, pairs] = FORM.exec(bus ?? '') ?? [];
  if (name === undefined) return undefined;
  const room = { name: name.replaceAll('%3F', '?').replaceAll('%25', '%'), ...DEFAULTS };
  for (const pair of pairs ? pairs.split('&') : []) {
    const [key, text] = pair.split('=');
    const setting = SETTINGS.find((known) => known === key);
    if (!setting || !text?.trim() || !Number.isFinite(+text)) return undefined;
    room[setting] = held(setting, +text);
  }
  return room;
}
