import type { SoundId } from '../../../core/events/sound-event';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import type { SoundFile } from '../../io/sound-files/sound-file';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import type { Supplies } from '../performance/messages';

/** What the mixing thread has of a shelf. */
export class SuppliedSounds {
  private readonly sounds = new Map<SoundId, SoundFile>();
  private readonly corpora = new Map<string, Corpus>();

  /** What it has yet to be sent, which from now on counts as sent. */
  news(shelf: SoundShelf): Supplies {
    const sounds = [...shelf.files].filter(([sound, file]) => this.sounds.get(sound) !== file);
    const corpora = [...shelf.corpora].filter(([name, corpus]) => this.corpora.get(name) !== corpus);
    for (const [sound, file] of sounds) this.sounds.set(sound, file);
    for (const [name, corpus] of corpora) this.corpora.set(name, corpus);
    return { sounds, corpora };
  }

  forget(sound: SoundId): void {
    this.sounds.delete(sound);
  }
}
