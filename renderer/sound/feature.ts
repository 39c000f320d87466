import { MASTER_LEVELS } from '../../core/base/live-choices';
import { clamp } from '../../core/base/units';
import type { Action, Feature } from '../frame/feature';
import { call } from '../studio/connection';
import { notify } from '../studio/notices';
import { usePlace } from '../studio/place';
import { showDeviceDialog } from './device-dialog';
import { SoundStatus } from './sound-status';
import { NOT_ON_STAGE, TransportBar } from './transport-bar';
import './sound.css';

export const SOUND: Feature = {
  Toolbar: TransportBar,
  Status: SoundStatus,
  actions({ transport, masterLevel }): Action[] {
    const nudge = (by: number) => () =>
      call('sound.level', { level: clamp(masterLevel + by, MASTER_LEVELS.min, MASTER_LEVELS.max) });
    return [
      {
        id: 'transport.toggle',
        label: transport.playing ? 'Stop the piece' : 'Play the piece',
        keys: ['Space', 'Shift+Space'],
        menu: ['Play', 0],
        run() {
          if (transport.playing) return call('transport.stop');
          return usePlace.getState().page === 'Stage' ? notify('info', NOT_ON_STAGE) : call('transport.play');
        },
      },
      {
        id: 'transport.rewind',
        label: 'Go to the start',
        keys: ['Home'],
        menu: ['Play', 0],
        run: () => call('transport.seek', { time: 0 }),
      },
      { id: 'sound.louder', label: 'Master up 1 dB', keys: ['PageUp'], menu: ['Play', 5], run: nudge(1) },
      {
        id: 'sound.quieter',
        label: 'Master down 1 dB',
        keys: ['PageDown'],
        menu: ['Play', 5],
        repeats: true,
        run: nudge(-1),
      },
      {
        id: 'sound.panic',
        label: 'Panic: silence everything',
        keys: ['CmdOrCtrl+.'],
        menu: ['Play', 5],
        urgent: true,
        run: () => call('sound.panic'),
      },
      { id: 'sound.escape', label: 'Close, call off, or else panic', keys: ['Escape'], run: () => call('sound.panic') },
      { id: 'sound.settings', label: 'Audio device…', keys: ['CmdOrCtrl+,'], menu: ['Play', 9], run: showDeviceDialog },
    ];
  },
};
