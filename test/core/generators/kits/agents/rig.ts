import { corpusWith, settingsOf, SOUNDS } from '../../playing';

/** A live input that tells of these things, which are in time order. */
function hearingOf(heard) {
  let told = 0;
  return { next: (until) => (heard[told]?.time < until ? heard[told++] : undefined) };
}

/** Sound N is `/N.wav`, and is heard at `timeOf(N)`. */
export const soundsHeard = (described, timeOf = () => 0, length = 0.2) =>
  corpusWith(described).entries.map((entry, index) => ({
    time: timeOf(index),
    kind: 'sound',
    entry: { ...entry, length },
  }));

/** The catalogue is empty: nothing may be asked about a live input. */
export const listening = (definition, changes, heard) =>
  definition.start(settingsOf(definition, changes), {
    seed: 1,
    sounds: {},
    hearing: hearingOf(heard),
    attended: true,
  });

export const rehearsing = (definition, changes, context = {}) =>
  definition.start(settingsOf(definition, changes), { seed: 1, sounds: SOUNDS, ...context });

export const numberOf = ({ sound }) => Number(/\d+/.exec(sound)[0]);

export const endOf = ({ time, length, rate }) => time + length / rate;

/** For each event, the earlier ones that still sound as it begins. */
export const overlaps = (events) =>
  events.map(({ time }, index) => events.slice(Math.max(0, index - 60), index).filter((other) => endOf(other) > time));
