import * as v from 'valibot';
import type { DataParameter, ParameterGroup, SettingsOf } from '../../../base/parameters/parameters';
import { numberIn } from '../../../base/stored-document';
import type { Degree } from '../fuzzy/sets';

export const NOTE_NAMES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'] as const;
/** The tonic is wherever each sound's own pitch is. */
export const OWN_TONIC = 'own';

function degrees(label: string, help: string, usual: readonly Degree[]): DataParameter<readonly Degree[]> {
  const length = v.length<Degree[], number, string>(usual.length, `expected a list of ${usual.length} degrees.`);
  return { kind: 'data', label, help, schema: v.pipe(v.array(numberIn({ min: 0, max: 1 })), length), default: usual };
}

export const PITCHES_PARAMETERS = {
  kind: 'group',
  label: 'Pitches',
  help: 'Rates are chosen among semitones, by the fuzzy AND of a scale and a taste in intervals.',
  members: {
    on: { kind: 'switch', label: 'On', help: 'The pitch selector chooses the rates.', default: false },
    tonic: {
      kind: 'choice',
      label: 'Tonic',
      help: 'With `own`, rate 1 is the tonic. With a note, sounds are tuned to that key at A = 440 Hz.',
      options: [OWN_TONIC, ...NOTE_NAMES],
      default: OWN_TONIC,
    },
    source: {
      kind: 'number',
      label: 'Source pitch',
      help: 'What a sound is taken to be when it is tuned to a key, if it is not from a corpus or has no clear pitch.',
      unit: 'Hz',
      min: 10,
      max: 20_000,
      usual: [55, 1760],
      default: 440,
    },
    scale: degrees(
      'Scale',
      'How far each of the 12 semitones from the tonic up belongs, from 0 to 1.',
      [1, 0, 0.75, 0, 0.8, 0.2, 0, 0.6, 0, 0.75, 0, 0.8],
    ),
    intervals: degrees(
      'Intervals',
      'How far each step of 0 to 12 semitones, up or down from the last note, is liked.',
      [0, 1, 1, 0.5, 0.5, 0, 0, 0, 0, 0, 0, 0, 0],
    ),
  },
} as const satisfies ParameterGroup;

export type PitchesSettings = SettingsOf<typeof PITCHES_PARAMETERS.members>;
