/** `play` for a set. */
import { InputError, located } from '../../../../core/base/input-error';
import { cueLabel } from '../../../../core/set/cue-words';
import { playedInSet } from '../../../../core/set/set-mappings';
import { LiveSet } from '../../../engine/live/live-set';
import type { FileWatch } from '../../../io/files/file-watch';
import { openSet } from '../../../material/pieces/open-set';
import { loadSet } from '../../../material/pieces/set-file';
import { followShelf } from '../../../material/sounds/changed-sounds';
import { tell, warn } from '../terminal';
import { chooseHall, playInHall } from './hall';
import { chosenInput, hasPlayer } from './perform';
import { openControllers } from './play-controllers';
import type { PlayOptions } from './play-input';
import { readSetKeys, SET_KEYS_HELP } from './set-keys';

function describeSet({ plan, playing, fired, standby }: LiveSet): string {
  const { cues } = plan.set;
  const label = (index: number): string => cueLabel(cues[index], index);
  return [
    playing && `${playing.step === 'played' ? 'Played' : 'Playing'} ${label(playing.index)}.`,
    fired && fired.due > 0 && `Waiting to play ${label(fired.index)}.`,
    standby < cues.length ? `Standing by on ${label(standby)}.` : 'No cue is left.',
  ]
    .filter(Boolean)
    .join(' ');
}

export async function playSet(
  path: string,
  options: PlayOptions & { cue?: number },
  sampleRateGiven: boolean,
): Promise<void> {
  // It refuses an option that lacks the one that it needs.
  hasPlayer(options);
  const set = loadSet(path);
  const { cue = 1, take } = options;
  const opened = await openSet(set, warn).catch((error) => Promise.reject(located(path, error)));
  if (cue > set.cues.length) throw new InputError(`--cue: there is no cue ${cue}. Choose up to ${set.cues.length}.`);
  const hall = await chooseHall(options, sampleRateGiven);
  const input = chosenInput(hall.devices, options, hall.sampleRate);
  const controllers = await openControllers({ piece: playedInSet(set) }, options);
  let watch: FileWatch | undefined;
  let stopKeys: (() => void) | undefined;
  let firstGo: number | undefined;
  await playInHall(hall, {
    name: path,
    from: 0,
    clock: () => (firstGo === undefined ? 0 : (performance.now() - firstGo) / 1000),
    async begin(engine) {
      const live = await LiveSet.begin(engine, { ...opened, take, input, standby: cue - 1 });
      let told = '';
      function tellChange(): void {
        const text = describeSet(live);
        if (text !== told) tell((told = text));
      }
      live.on('fault', warn).on('change', tellChange);
      live.once('start', () => (firstGo = performance.now()));
      watch = followShelf(opened.shelf, warn, () => live.supply());
      if (live.take) tell(`Recording the take ${live.take.path}.`);
      controllers.attach(live);
      stopKeys = readSetKeys(controllers.play, live.end);
      tell(SET_KEYS_HELP);
      tellChange();
      return live;
    },
    end() {
      watch?.close();
      stopKeys?.();
      return controllers.close();
    },
  });
}
