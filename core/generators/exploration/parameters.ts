import type { ParameterGroup, ParameterTable, SettingsOf, SwitchParameter } from '../../base/parameters/parameters';
import type { DescriptorName } from '../../base/signal/descriptors';
import { FILTER_TYPES } from '../../events/sound-event';
import {
  amount,
  ARC,
  DISTANCE,
  ELEVATION,
  FADE,
  FRACTION,
  GAIN,
  group,
  LISTENER_PARAMETERS,
  RATE,
  SEMITONES,
  toggle,
} from '../kits/agents/parameters';

export const CHANNEL_NAMES = ['channel1', 'channel2', 'channel3', 'channel4'] as const;
export const SET_NAMES = ['lowest', 'low', 'middle', 'high', 'highest'] as const;

/** What a channel tests a sound by, and the words for its two ends. */
export const CRITERIA = {
  duration: { descriptor: 'duration', label: 'Duration', ends: ['short', 'long'] },
  amplitude: { descriptor: 'amplitude', label: 'Amplitude', ends: ['quiet', 'loud'] },
  pitch: { descriptor: 'pitch', label: 'Pitch', ends: ['low', 'high'] },
  noisiness: { descriptor: 'flatness', label: 'Noisiness', ends: ['pure', 'noisy'] },
} as const satisfies Record<string, { descriptor: DescriptorName; label: string; ends: readonly string[] }>;

export type CriterionName = keyof typeof CRITERIA;
export const CRITERION_NAMES = Object.keys(CRITERIA) as CriterionName[];

function sets(name: CriterionName): ParameterGroup<Record<(typeof SET_NAMES)[number], SwitchParameter>> {
  const [low, high] = CRITERIA[name].ends;
  const set = (words: string): SwitchParameter => toggle(words, `Takes the ${words} sounds of those heard.`, false);
  return group(CRITERIA[name].label, 'The union of the sets that are on. With none on, any sound will do.', {
    lowest: set(`very ${low}`),
    low: set(low),
    middle: set('medium'),
    high: set(high),
    highest: set(`very ${high}`),
  });
}

const CHANNEL_PARAMETERS = {
  on: toggle('On', 'The channel may sound.', true),
  chance: amount('Chance', 'Of heads at each toss.', FRACTION, 0.5),
  duration: sets('duration'),
  amplitude: sets('amplitude'),
  pitch: sets('pitch'),
  noisiness: sets('noisiness'),
  rate: amount('Rate', 'The resampling ratio.', RATE, 1),
  scatter: amount(
    'Scatter',
    'How far the rate strays either way. The pitch selector chooses within this.',
    SEMITONES,
    0,
  ),
  attack: amount('Attack', 'The fade-in of each event.', FADE, 0.005),
  release: amount('Release', 'The fade-out of each event.', FADE, 0.05),
  filter: group('Filter', 'A resonant filter of two poles.', {
    type: { kind: 'choice', label: 'Type', help: 'What it passes.', options: ['off', ...FILTER_TYPES], default: 'off' },
    frequency: amount(
      'Frequency',
      'Where it resonates.',
      { unit: 'Hz', min: 20, max: 20_000, usual: [50, 8000] },
      1000,
    ),
    q: amount('Q', 'How sharply.', { unit: '', min: 0.1, max: 100, usual: [0.5, 20] }, 2),
  }),
  azimuth: amount('Azimuth', '0 is in front and 90 to the right.', { unit: '°', min: -180, max: 180 }, 0),
  width: amount('Width', 'How far the azimuth strays either way.', ARC, 0),
  elevation: amount('Elevation', '0 is level with the ears and 90 overhead.', ELEVATION, 0),
  distance: amount('Distance', 'From the listener.', DISTANCE, 1),
  spread: amount('Spread', '0 is a point and 1 is all loudspeakers alike.', FRACTION, 0),
  gain: amount('Gain', 'Of the channel’s events.', GAIN, 1),
} as const satisfies ParameterTable;

export type ChannelSettings = SettingsOf<typeof CHANNEL_PARAMETERS>;

function channel(number: number, azimuth: number): ParameterGroup<typeof CHANNEL_PARAMETERS> {
  return group(`Channel ${number}`, 'An agent that plays one sound at a time.', {
    ...CHANNEL_PARAMETERS,
    azimuth: { ...CHANNEL_PARAMETERS.azimuth, default: azimuth },
  });
}

export const EXPLORATION_PARAMETERS = {
  record: toggle('Record', 'What is heard joins the corpus.', true),
  limit: toggle('Limit', 'Sounds heard from now on are kept, but not played until this is off again.', false),
  density: amount(
    'Density',
    'No channel begins while this many sound.',
    { unit: 'agents', min: 0, max: CHANNEL_NAMES.length },
    3,
  ),
  duck: amount('Duck', 'The highest that a chance can be while the instrument plays.', FRACTION, 0.2),
  ...LISTENER_PARAMETERS,
  channel1: channel(1, -110),
  channel2: channel(2, -35),
  channel3: channel(3, 35),
  channel4: channel(4, 110),
} as const satisfies ParameterTable;

export type ExplorationSettings = SettingsOf<typeof EXPLORATION_PARAMETERS>;
