/** A mashup as a piece: as it stands, or with all that came and went. */
import { defaultSettings, withSetting } from '../../../base/parameters/parameters';
import type { Metres, Seconds } from '../../../base/units';
import { SOUNDSCAPE_PARAMETERS } from '../../../generators/soundscape/parameters';
import type { Scene, Source } from '../../../generators/soundscape/scene';
import type { GeneratorClip, Piece } from '../../../piece/piece';
import { PLACEMENT_DEFAULTS } from '../../../piece/piece-schema';

export const MASHUP_CLIP = 'mashup';
/** How long a source takes to go, and the piece to end. */
const LEAVING: Seconds = 0.5;
const ENDING: Seconds = 1;
/** A longer history is dealt to several clips, so that each stays quick to edit. */
const SOURCES_TO_A_CLIP = 500;

export interface MashupHeading {
  words: readonly string[];
  seed: number;
  /** How far the listener hears. */
  radius: Metres;
}

function clipOf({ seed, radius }: MashupHeading, scene: Scene): GeneratorClip {
  const heard = withSetting(defaultSettings(SOUNDSCAPE_PARAMETERS), 'listener/radius', radius);
  const content = { kind: 'generator', generator: 'soundscape', settings: withSetting(heard, 'scene', scene) } as const;
  return { ...PLACEMENT_DEFAULTS, id: MASHUP_CLIP, name: 'Mashup', ...content, seed };
}

function pieceOf({ words }: MashupHeading, clips: GeneratorClip[]): Piece {
  const tracks = clips.slice(0, 2).map((_, index) => ({ name: `Track ${index + 1}`, muted: false, solo: false }));
  return { title: words.join(', '), description: '', tracks, clips };
}

/** Without `seconds`, it has no end. */
export function standingPiece(heading: MashupHeading, scene: Scene, seconds?: Seconds): Piece {
  const clip = clipOf(heading, scene);
  return pieceOf(heading, [seconds === undefined ? clip : { ...clip, duration: seconds, fadeOut: ENDING }]);
}

/** Follows a scene as it changes, and gives each source the time for which it was there. */
export class History {
  private readonly sources = new Map<string, Source>();
  private present = new Set<string>();

  note(time: Seconds, { sources }: Scene): void {
    const present = new Set(sources.map(({ id }) => id));
    for (const source of sources) {
      if (!this.present.has(source.id)) this.sources.set(source.id, { ...source, from: time });
    }
    for (const id of this.present) {
      const source = this.sources.get(id) as Source;
      if (present.has(id)) continue;
      if (source.from === time) this.sources.delete(id);
      else this.sources.set(id, { ...source, until: time + Math.max(LEAVING, source.crossfade) });
    }
    this.present = present;
  }

  piece(heading: MashupHeading, seconds: Seconds): Piece {
    const all = [...this.sources.values()];
    const clips: GeneratorClip[] = [];
    for (let index = 0; index * SOURCES_TO_A_CLIP < all.length; index++) {
      const own = all.slice(index * SOURCES_TO_A_CLIP, (index + 1) * SOURCES_TO_A_CLIP);
      const start = own[0].from;
      const end = Math.min(seconds, Math.max(...own.map(({ until = seconds }) => until)));
      const sources = own.map((source) => ({
        ...source,
        from: source.from - start,
        until: source.until === undefined ? undefined : source.until - start,
      }));
      clips.push({
        ...clipOf(heading, { zones: [], sources }),
        ...{ id: `${MASHUP_CLIP}-${index + 1}`, track: index % 2, start, duration: end - start },
        fadeOut: end === seconds ? ENDING : 0,
      });
    }
    return pieceOf(heading, clips);
  }
}
