import { channelsOf, listed, type OnChannel } from '../channel-words';

export type FindingKind = 'hole' | 'double' | 'slip' | 'distance' | 'routing';

/** Something about a hall that its visitor should know before the rehearsal. */
export interface Finding {
  kind: FindingKind;
  message: string;
  /** Those that it is about, if it is about a few. */
  channels: number[];
}

export function finding(kind: FindingKind, message: string, speakers: readonly OnChannel[] = []): Finding {
  return { kind, message: message[0].toUpperCase() + message.slice(1), channels: channelsOf(speakers) };
}

/** One finding about all these loudspeakers, or none if there are none. */
export function findingAbout(
  kind: FindingKind,
  speakers: readonly OnChannel[],
  say: (channels: string) => string,
): Finding[] {
  return speakers.length > 0 ? [finding(kind, say(listed(speakers)), speakers)] : [];
}
