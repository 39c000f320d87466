import type {
  DataParameter,
  NumberParameter,
  ParameterGroup,
  ParameterTable,
  SettingsOf,
} from '../../base/parameters/parameters';
import { HANDLES, mapSceneSounds, SCENE_REACH, type Scene } from './scene';
import { sceneSchema } from './scene-schema';

const FIRST_SCENE: Scene = {
  zones: [],
  sources: [
    {
      id: 'bird',
      name: 'Bird',
      kind: 'fixed',
      position: [4, 6, 4],
      atoms: [{ name: 'a', sound: 'palette:chirp', offset: 0, rate: 1, gain: 1 }],
      order: 'a',
      durations: { kind: 'Pwhite', low: 0.2, high: 0.5, length: { kind: 'rrand', low: 2, high: 5 } },
      rates: { kind: 'Pwhite', low: 0.9, high: 1.1 },
      gains: 1,
      crossfade: 0,
      fade: 'linear',
      waits: { kind: 'Pwhite', low: 0.3, high: 2 },
      amplitude: 0.5,
      size: 0,
      stereo: false,
      from: 0,
      muted: false,
    },
  ],
};

const scene: DataParameter<Scene> = {
  kind: 'data',
  label: 'Scene',
  help: 'The zones, the sources and the walk.',
  schema: sceneSchema,
  default: FIRST_SCENE,
  mapSounds: mapSceneSounds,
};

function coordinate(label: string, help: string, usual: readonly [number, number], at = 0): NumberParameter {
  return { kind: 'number', label, help, unit: 'm', min: -SCENE_REACH, max: SCENE_REACH, usual, default: at };
}

function angle(label: string, help: string, limit: number): NumberParameter {
  return { kind: 'number', label, help, unit: '°', min: -limit, max: limit, default: 0 };
}

function place(height: number): Record<'x' | 'y' | 'z', NumberParameter> {
  return {
    x: coordinate('X', 'To the east.', [-30, 30]),
    y: coordinate('Y', 'To the north.', [-30, 30]),
    z: coordinate('Z', 'Above the ground.', [0, 20], height),
  };
}

const handles: Record<string, ParameterGroup<ReturnType<typeof place>>> = Object.fromEntries(
  Array.from({ length: HANDLES }, (_, index) => [
    index + 1,
    {
      kind: 'group',
      label: `${index + 1}`,
      help: 'Added to the position of each source that follows it.',
      members: place(0),
    },
  ]),
);

export const SOUNDSCAPE_PARAMETERS = {
  scene,
  gain: {
    kind: 'number',
    label: 'Gain',
    help: 'On every source.',
    unit: '',
    min: 0,
    max: 10,
    usual: [0, 2],
    decibels: true,
    default: 1,
  },
  listener: {
    kind: 'group',
    label: 'Listener',
    help: 'The point of hearing.',
    members: {
      walk: {
        kind: 'switch',
        label: 'Follow the walk',
        help: 'If the scene has a walk, it takes the place of X, Y and Z, and the yaw is added to its heading.',
        default: true,
      },
      ...place(1.6),
      yaw: angle('Yaw', '0 faces north, and 90 east.', 180),
      pitch: angle('Pitch', 'Positive looks up.', 90),
      roll: angle('Roll', 'Positive leans to the right.', 180),
      radius: {
        kind: 'number',
        label: 'Radius',
        help: 'Sounds fall to silence at this distance.',
        unit: 'm',
        min: 1,
        max: SCENE_REACH,
        usual: [5, 200],
        default: 50,
      },
    },
  },
  doppler: {
    kind: 'switch',
    label: 'Doppler shift',
    help: 'Sound takes time to arrive, so its pitch rises as it nears and falls as it leaves.',
    default: false,
  },
  air: { kind: 'switch', label: 'Air absorption', help: 'Distant sounds lose their treble.', default: false },
  handles: { kind: 'group', label: 'Handle', help: 'For moving sources from outside.', members: handles },
} as const satisfies ParameterTable;

export type SoundscapeSettings = SettingsOf<typeof SOUNDSCAPE_PARAMETERS>;
