import { useFileRevision } from '../files/file-revision';
import { useEffect, useState } from 'react';
import type { SoundId } from '../../core/events/sound-event';
import type { CorpusReading } from '../../core/protocol/subjects/corpus';
import type { CorpusEntry } from '../../core/sounds/corpus/corpus';
import { segmentSound } from '../../core/sounds/corpus/segment-sound';
import { call, sendLatest, useStudio } from '../studio/connection';

/** The views that show one corpus at one time share a reading. */
let latest: { key: string; reading: Promise<CorpusReading>; users: number } | undefined;

/** Neither is set while it is being read, which for a new folder means harvested. */
export function useCorpus(name: string): { reading?: CorpusReading; problem?: string } {
  const key = `${useStudio(({ corpus }) => corpus.revision)}:${useFileRevision(name)}:${name}`;
  const [outcome, setOutcome] = useState<{ key: string; reading?: CorpusReading; problem?: string }>();
  useEffect(() => {
    let wanted = true;
    if (latest?.key !== key || latest.users === 0) latest = { key, reading: call('corpus.read', { name }), users: 0 };
    const shared = latest;
    shared.users++;
    shared.reading.then(
      (reading) => wanted && setOutcome({ key, reading }),
      (error: Error) => wanted && setOutcome({ key, problem: error.message }),
    );
    return () => {
      wanted = false;
      shared.users--;
    };
  }, [key, name]);
  return outcome?.key === key ? outcome : {};
}

export function entrySound({ cutSounds }: CorpusReading, entry: CorpusEntry): SoundId {
  return cutSounds.includes(entry.sound) ? segmentSound(entry) : entry.sound;
}

export function playSound(sound: SoundId): void {
  sendLatest('corpus.audition', 'audition.sound', { sound });
}
