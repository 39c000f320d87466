import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import { audibleClips } from '../../../core/piece/piece-events';
import type { SoundState } from '../../../core/protocol/subjects/sound';
import type { LiveEngine } from '../../engine/live/live-engine';
import { PIECE_PLAYER } from '../../engine/playback/mixers';
import type { Loop } from '../../engine/playback/player';
import type { SoundOutput } from '../output/sound-output';
import type { Workbench } from '../workbench';
import { ChangeWatch, playablePiece } from './playable-piece';

/** Plays the piece. It holds what is wanted, so that any engine can take that up. */
export class Transport {
  private playing = false;
  private position: Seconds = 0;
  /** Where playing began, and where it goes back to at the piece's end. */
  private origin: Seconds = 0;
  private range: SoundState['transport']['loop'] = null;
  private pieceId: string | undefined;
  /** As the piece was read. It changes when another version of the file is taken up. */
  private storedLoop: Loop | undefined;
  private readonly watch: ChangeWatch;

  constructor(
    private readonly bench: Workbench,
    private readonly output: SoundOutput,
  ) {
    this.watch = new ChangeWatch(bench);
    this.follow();
    output.on('engine', (engine) => this.attach(engine));
    bench.watch(() => this.follow());
  }

  get time(): Seconds | null {
    return this.playing ? this.position : null;
  }

  play(from?: Seconds): void {
    if (this.playing && from === undefined) return;
    this.playing = true;
    this.seek(from ?? this.position);
  }

  seek(time: Seconds): void {
    this.origin = this.position = time;
    this.start();
    this.publish();
  }

  stop(): void {
    this.output.engine?.stop(PIECE_PLAYER);
    this.playing = false;
    this.publish();
  }

  setLoop(range: SoundState['transport']['loop']): void {
    if (range && range[0] >= range[1]) throw new InputError('A loop must end after it begins.');
    this.range = range;
    this.output.engine?.setLoop(PIECE_PLAYER, this.loop);
    this.publish();
  }

  private get loop(): Loop | undefined {
    return this.range ? { from: this.range[0], to: this.range[1] } : undefined;
  }

  private start(): void {
    if (!this.playing) return;
    const { piece } = this.bench.work;
    this.watch.differs(audibleClips(piece), piece);
    this.output.engine?.play(PIECE_PLAYER, playablePiece(this.bench, piece), { from: this.position, loop: this.loop });
  }

  private attach(engine: LiveEngine): void {
    engine.on('status', ({ players }) => {
      this.position = players.find(({ player }) => player === PIECE_PLAYER)?.time ?? this.position;
    });
    engine.on('ended', (player) => {
      if (player !== PIECE_PLAYER) return;
      this.position = this.origin;
      this.stop();
    });
    this.start();
  }

  private follow(): void {
    const { piece } = this.bench.work;
    const isAnother = this.pieceId !== this.bench.state.pieceId;
    if (isAnother) {
      this.pieceId = this.bench.state.pieceId;
      this.position = 0;
      this.stop();
    }
    if (isAnother || !isDeepStrictEqual(piece.loop, this.storedLoop)) {
      this.storedLoop = piece.loop;
      this.setLoop(piece.loop ? [piece.loop.from, piece.loop.to] : null);
    }
    if (this.playing && this.watch.differs(audibleClips(piece), piece)) {
      this.output.engine?.update(PIECE_PLAYER, playablePiece(this.bench, piece));
    }
  }

  private publish(): void {
    this.bench.publish({ transport: { playing: this.playing, position: this.position, loop: this.range } });
  }
}
