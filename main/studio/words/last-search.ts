import { isSoundscape } from '../../../core/composers/words/composing/composed-clip';
import type { SoundId } from '../../../core/events/sound-event';
import type { WordsState } from '../../../core/protocol/subjects/words';
import { allClips, clipSounds } from '../work';
import type { Workbench } from '../workbench';

interface Search {
  composed: NonNullable<WordsState['composed']>;
  /** Those that it put in the scene. */
  sounds: ReadonlySet<SoundId>;
}

/**
 * Shows a search for as long as its scene is in the clip, so that it goes and comes back with undo and redo. An edited
 * scene keeps its search while it keeps one of its sounds.
 */
export class LastSearch {
  private readonly searches = new WeakMap<object, Search | undefined>();
  private id: string | undefined;
  private shown: Search | undefined;

  constructor(private readonly bench: Workbench) {
    bench.publish({ composed: null });
    bench.watch(() => this.follow());
  }

  /** `edit` puts the search's scene in the clip. */
  record(search: Search, edit: () => void): void {
    if (this.id !== search.composed.id) [this.id, this.shown] = [search.composed.id, undefined];
    this.follow();
    edit();
    this.follow(search);
  }

  private follow(search?: Search): void {
    if (this.id === undefined) return;
    const clip = allClips(this.bench.work).find(({ id }) => id === this.id);
    if (clip?.kind === 'generator' && isSoundscape(clip)) {
      const scene = (clip.settings as { scene: object }).scene;
      const isKept = (): boolean => clipSounds(clip).some((sound) => this.shown?.sounds.has(sound));
      if (search || !this.searches.has(scene)) this.searches.set(scene, search ?? (isKept() ? this.shown : undefined));
      this.shown = this.searches.get(scene);
    } else this.shown = undefined;
    this.bench.publish({ composed: this.shown?.composed ?? null });
  }
}
