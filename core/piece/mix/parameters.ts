/** What can be set on a track, a room, the master and a clip. Stored pieces leave out defaults, so those may never change. */

import { LIMITS } from '../../base/limits';
import type { Parameter, ParameterTable } from '../../base/parameters/parameters';
import { ROOM_PARAMETERS } from '../../events/room';
import { FIT_PARAMETERS } from '../../space/fit';

const GAIN = { kind: 'number', unit: '', min: 0, max: LIMITS.gain, usual: [0, 2], decibels: true, default: 1 } as const;

function sounding<const Table extends Record<string, Parameter>>(table: Table): Table {
  return Object.fromEntries(Object.entries(table).map(([name, row]) => [name, { ...row, sounding: true }])) as Table;
}

/** In the order in which they act. */
// prettier-ignore
export const TURN_PARAMETERS = sounding({
  ...FIT_PARAMETERS,
  rotate: { ...FIT_PARAMETERS.rotate, min: -1e6, max: 1e6, usual: [-180, 180], step: 1, turns: true, help: 'Turn it to the right.' },
  spread: { kind: 'number', label: 'Spread', unit: '', min: 0, max: 1, default: 0, help: 'Add to the spread of its sounds: 1 is all loudspeakers alike.' },
});

// prettier-ignore
const TRANSPOSE = { kind: 'number', label: 'Transpose', unit: 'st', min: -96, max: 96, usual: [-24, 24], step: 1, default: 0, help: 'Play each new sound so much faster, and so higher.' } as const;

export const BAND_TYPES = ['highpass', 'lowshelf', 'peak', 'highshelf', 'lowpass'] as const;
export const MOST_BANDS = 8;

// prettier-ignore
export const BAND_PARAMETERS = sounding({
  type: { kind: 'choice', label: 'Type', options: BAND_TYPES, names: { highpass: 'Low cut', lowshelf: 'Low shelf', peak: 'Peak', highshelf: 'High shelf', lowpass: 'High cut' }, default: 'peak', help: 'A cut falls by 12 dB an octave.' },
  frequency: { kind: 'number', label: 'Frequency', unit: 'Hz', min: 10, max: 24_000, usual: [20, 20_000], default: 1000, help: 'The centre of a peak, the middle of a shelf, or the corner of a cut.' },
  gain: { ...GAIN, label: 'Gain', min: 0.01, max: 16, usual: [0.125, 8], help: 'Of a peak or a shelf.' },
  q: { kind: 'number', label: 'Q', unit: '', min: 0.1, max: 40, usual: [0.3, 10], default: 0.707, help: 'Higher is narrower. Above 0.707, a shelf or a cut has a bump at its corner.' },
});

// prettier-ignore
export const TRACK_PARAMETERS = {
  ...sounding({
    gain: { ...GAIN, label: 'Gain', help: 'The fader, which comes after the EQ and before the send.' },
    muted: { kind: 'switch', label: 'Mute', default: false, help: 'Silence the track.' },
    send: { ...GAIN, label: 'Send', max: 16, usual: [0, 1], default: 0.25, help: 'How much goes to its room. At 1 the room is as loud as the track.' },
    air: { kind: 'switch', label: 'Air', default: false, help: 'Distance dulls a sound, and a far one is wetter than a near one.' },
  }),
  ...TURN_PARAMETERS,
  transpose: TRANSPOSE,
} as const satisfies ParameterTable;

// prettier-ignore
export const MIX_ROOM_PARAMETERS = sounding({
  ...ROOM_PARAMETERS,
  tail: { ...GAIN, label: 'Tail', max: 16, help: 'The level of the diffuse reverberation. At 0 only the reflections are left.' },
});

const SIDE = { kind: 'number', unit: 'm', min: 1, max: 200, usual: [2, 60], step: 0.5 } as const;
const SEAT = { kind: 'number', unit: 'm', min: -100, max: 100, usual: [-20, 20], step: 0.1, default: 0 } as const;

// prettier-ignore
export const BOX_PARAMETERS = {
  ...sounding({
    width: { ...SIDE, label: 'Width', default: 12, help: 'From the left wall to the right.' },
    depth: { ...SIDE, label: 'Depth', default: 18, help: 'From the back wall to the front.' },
    height: { ...SIDE, label: 'Height', default: 7, help: 'From the floor to the ceiling.' },
    x: { ...SEAT, label: 'Listener right', help: 'How far the listener is to the right of the centre.' },
    y: { ...SEAT, label: 'Listener forward', help: 'How far the listener is in front of the centre.' },
    z: { ...SEAT, label: 'Listener up', help: 'How far the listener is above the centre.' },
  }),
  order: { kind: 'number', label: 'Order', unit: '', min: 1, max: 3, integer: true, default: 2, help: 'The most walls that a reflection meets, which gives 6, 24 or 62 of them.' },
} as const satisfies ParameterTable;

export const MASTER_PARAMETERS = sounding({
  gain: { ...GAIN, label: 'Gain', help: 'The fader, which comes after the EQ and the compressor.' },
});

// prettier-ignore
export const COMPRESSOR_PARAMETERS = sounding({
  threshold: { ...GAIN, label: 'Threshold', min: 0.0001, max: 1, usual: [0.003, 1], default: 0.125, help: 'The RMS level, of all channels together, above which it works.' },
  ratio: { kind: 'number', label: 'Ratio', unit: '', min: 1, max: 50, usual: [1, 10], step: 0.1, default: 2, help: 'So many decibels above the threshold become one.' },
  knee: { kind: 'number', label: 'Knee', unit: 'dB', min: 0, max: 24, step: 1, default: 6, help: 'The range round the threshold over which it sets in.' },
  attack: { kind: 'number', label: 'Attack', unit: 's', min: 0.0005, max: 1, usual: [0.001, 0.2], step: 0.001, default: 0.02, help: 'How quickly the gain falls.' },
  release: { kind: 'number', label: 'Release', unit: 's', min: 0.01, max: 5, usual: [0.03, 2], step: 0.01, default: 0.25, help: 'How quickly it comes back.' },
});

export const CLIP_PARAMETERS = {
  ...sounding({ gain: { ...GAIN, label: 'Gain', help: 'Of the whole clip.' } }),
  ...TURN_PARAMETERS,
  transpose: TRANSPOSE,
} as const satisfies ParameterTable;

/** Where a clip of one sound is. Its spread is the clip's. */
// prettier-ignore
export const PLACE_PARAMETERS = sounding({
  azimuth: { ...TURN_PARAMETERS.rotate, label: 'Azimuth', help: '0 is in front, and positive is to the right.' },
  elevation: { kind: 'number', label: 'Elevation', unit: '°', min: -90, max: 90, default: 0, help: 'Positive is upwards.' },
  distance: { kind: 'number', label: 'Distance', unit: 'm', min: 0, max: LIMITS.metres, usual: [1, 30], step: 0.1, default: 1, help: 'Beyond 1 m, the level falls by 6 dB each time that it doubles.' },
  width: { kind: 'number', label: 'Width', unit: '°', min: -360, max: 360, usual: [0, 180], default: 60, help: 'The angle between the channels of a stereo file. A negative one swaps them.' },
});

// prettier-ignore
export const PLAY_PARAMETERS = {
  reverse: { kind: 'switch', label: 'Reverse', default: false, help: 'Play it backwards.' },
  loop: { kind: 'switch', label: 'Loop', default: false, help: 'Go round until the clip ends, with a short crossfade at the seam.' },
} as const satisfies ParameterTable;
