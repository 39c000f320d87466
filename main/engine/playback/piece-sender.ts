import type { Steps } from '../../../core/base/steps';
import type { Seconds } from '../../../core/base/units';
import type { SoundId } from '../../../core/events/sound-event';
import { shapingOf } from '../../../core/piece/mix/track-events';
import type { Clip, Piece } from '../../../core/piece/piece';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { shareClips } from '../../material/pieces/shared-piece';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import type { PieceUpdate, PlayerName } from './sequencer';

export interface LoadedPiece {
  piece: Piece;
  /** Holds every sound of the audible clips. A sound is read afresh when its entry is another object. */
  shelf: SoundShelf;
  /** Where to end. */
  seconds?: Seconds;
}

/** Sends pieces to the sequencer, leaving out the clips and sounds that it already has. */
export class PieceSender {
  private readonly clips = new Map<PlayerName, Map<Clip, number>>();
  private readonly sounds = new Map<SoundId, SoundFile>();
  private readonly corpora = new Map<string, Corpus>();

  private readonly shapings = new Map<PlayerName, string>();

  constructor(
    private readonly post: (change: PieceUpdate) => void,
    private readonly everyStrip = false,
  ) {}

  /**
   * Gives true if the piece has the same events as the player's last, so that at most its mix has changed. Nothing is sent
   * or remembered before the last step, so it may be given up. A player's pieces go one at a time.
   */
  *send(player: PlayerName, { piece: { clips, ...piece }, shelf, seconds }: LoadedPiece): Steps<boolean> {
    const needed = shelf.copy();
    const before = this.clips.get(player);
    const order = clips.map((clip) => before?.get(clip) ?? null);
    const fresh = yield* shareClips(clips.filter((_, at) => order[at] === null));
    const sounds = [...new Map([...needed.files, ...shelf.files])].filter(
      ([sound, file]) => this.sounds.get(sound) !== file,
    );
    for (const [sound, file] of sounds) this.sounds.set(sound, file);
    const corpora = [...new Map([...needed.corpora, ...shelf.corpora])].filter(
      ([name, corpus]) => this.corpora.get(name) !== corpus,
    );
    for (const [name, corpus] of corpora) this.corpora.set(name, corpus);
    this.clips.set(player, new Map(clips.map((clip, index) => [clip, index])));
    this.post({ player, sounds, corpora, loaded: { piece, order, fresh, seconds } });
    const shaping = `${seconds} ${shapingOf(piece, this.everyStrip)}`;
    const isAlike = shaping === this.shapings.get(player) && sounds.length + corpora.length === 0;
    this.shapings.set(player, shaping);
    return isAlike && before?.size === clips.length && clips.every((clip, index) => before.get(clip) === index);
  }

  withdraw(player: PlayerName): void {
    if (this.clips.delete(player)) this.post({ player, sounds: [] });
  }
}
