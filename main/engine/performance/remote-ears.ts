import type { Seconds } from '../../../core/base/units';
import type { SoundId } from '../../../core/events/sound-event';
import type { RemoteEar } from '../../../core/piece/clip-runner';
import type { Heard, ListeningSettings } from '../../../core/sounds/listening/hearing';
import type { SoundFile } from '../../io/sound-files/sound-file';
import type { ToRecorder } from './messages';

/** The mixing thread's ends of the ears on the recorder's thread. */
export class RemoteEars {
  private readonly queues = new Map<number, Heard[]>();
  private count = 0;

  constructor(private readonly post: (message: ToRecorder) => void) {}

  open(settings: ListeningSettings, recording: [SoundId, SoundFile], origin: Seconds): RemoteEar {
    const ear = ++this.count;
    const queue: Heard[] = [];
    this.queues.set(ear, queue);
    this.post({ kind: 'listen', ear, settings, recording, origin });
    return {
      get first() {
        return queue.at(0);
      },
      take: () => void queue.shift(),
      adjust: (changed) => this.post({ kind: 'adjust', ear, settings: changed }),
      close: () => void (this.queues.delete(ear) && this.post({ kind: 'unlisten', ear })),
    };
  }

  receive(ear: number, heard: Heard[]): void {
    for (const each of heard) this.queues.get(ear)?.push(each);
  }
}
