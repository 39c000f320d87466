/** Older work as sound events: one for each loudspeaker that it was made for, real or virtual. */
import { LIMITS } from '../../base/limits';
import { derivedSound } from '../../events/derived-sound';
import { soundEvent, type SoundEvent, type SoundId } from '../../events/sound-event';
import { listed } from '../../space/channel-words';
import { isOutlet, isSubwoofer } from '../../space/feeds/levels';
import { isPannedTo, type Layout, type Speaker } from '../../space/layout';
import type { RecordingClip } from '../piece';
import { CONVENTION_NAMES, type AmbisonicFormat } from './ambisonic-formats';
import { virtualLoudspeakers } from './virtual-loudspeakers';

type Recording = Pick<RecordingClip, 'files' | 'madeFor'>;

/** The method of the derived sound whose channels are the feeds of the virtual loudspeakers. */
export const AMBISONIC_FEEDS = 'ambisonic-feeds';

/** A subwoofer on a loudspeaker's channel has no feed of its own. */
export function heardSpeakers({ speakers }: Layout): Speaker[] {
  const sounding = speakers.filter(({ imaginary, muted, trim }) => !imaginary && !muted && trim > 0);
  const panned = new Set(sounding.filter(isPannedTo).map(({ channel }) => channel));
  return sounding.filter((speaker) => isPannedTo(speaker) || !panned.has(speaker.channel));
}

/**
 * The feeds already hold the old hall's trims, which are taken out again. Loudspeakers on one channel share it. Both
 * make a render for that hall give the feeds back as they were.
 */
function loudspeakerEvents(files: readonly SoundId[], layout: Layout): SoundEvent[] {
  const heard = heardSpeakers(layout);
  return heard.map((speaker) => {
    const { channel, azimuth, elevation } = speaker;
    const trims = heard.filter((other) => other.channel === channel).map(({ trim }) => trim);
    const gain = Math.min(1 / (trims.length * Math.max(...trims)), LIMITS.gain);
    const source = files.length === 1 ? { sound: files[0], channel } : { sound: files[channel - 1] };
    const wish = {
      ...(isOutlet(speaker) && { directOut: channel }),
      ...(isSubwoofer(speaker) && { sub: true as const }),
    };
    return soundEvent({ time: 0, ...source, azimuth, elevation, gain, ...wish });
  });
}

function ambisonicEvents(files: readonly SoundId[], { ambisonics, order }: AmbisonicFormat): SoundEvent[] {
  const settings = { from: ambisonics, order: String(order) };
  const sound = derivedSound({ method: AMBISONIC_FEEDS, settings, sources: files });
  return virtualLoudspeakers(order).map(({ azimuth, elevation }, index) =>
    soundEvent({ time: 0, sound, channel: index + 1, azimuth, elevation, ambisonicOrder: order }),
  );
}

export function recordingEvents({ files, madeFor }: Recording): SoundEvent[] {
  return 'speakers' in madeFor ? loudspeakerEvents(files, madeFor) : ambisonicEvents(files, madeFor);
}

/** The channels that the old map silences. */
export function describeUnheard({ madeFor }: Pick<Recording, 'madeFor'>): string | undefined {
  if (!('speakers' in madeFor)) return undefined;
  const heard = new Set(heardSpeakers(madeFor).map(({ channel }) => channel));
  const silent = madeFor.speakers.filter(({ imaginary, channel }) => !imaginary && !heard.has(channel));
  return silent.length > 0 ? `the map that it was made for mutes ${listed(silent)}, so that is left out.` : undefined;
}

/** As in `ring-8` or `AmbiX, order 3`. */
export function describeMadeFor({ madeFor }: Pick<Recording, 'madeFor'>): string {
  return 'speakers' in madeFor ? madeFor.name : `${CONVENTION_NAMES[madeFor.ambisonics]}, order ${madeFor.order}`;
}
