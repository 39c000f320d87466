import { storedParts } from '../../io/sound-files/sound-file';
import { releaseSpareSounds, watchMadeSounds } from '../../material/sounds/derived/made-sounds';
import type { Workbench } from '../workbench';

/** Lets go of the alloys that were only tried. One that undo brings back is made again. Returns the way to stop. */
export function sweepMadeSounds(bench: Workbench): () => void {
  const { files } = bench.sounds.shelf;
  let timer: NodeJS.Timeout | undefined;

  function sweep(): void {
    const { alloy, rendering, exporting } = bench.state;
    // These read a shelf of their own, which may hold sounds that the work no longer does.
    if (rendering?.status === 'running' || exporting?.stage === 'running') return;
    const inUse = [...bench.soundsInUse, alloy.a, alloy.b].flatMap((sound) => files.get(sound) ?? []);
    const released = new Set<number | undefined>(releaseSpareSounds(inUse));
    for (const [sound, file] of files) {
      if (storedParts(file).some(({ scratch }) => released.has(scratch))) files.delete(sound);
    }
  }

  // By the next turn of the event loop, the new sound is on the shelf.
  watchMadeSounds(() => {
    clearTimeout(timer);
    timer = setTimeout(sweep);
  });
  return () => {
    watchMadeSounds(undefined);
    clearTimeout(timer);
  };
}
