import type { ReactElement } from 'react';
import { MIX_ROOM_PARAMETERS } from '../../core/piece/mix/parameters';
import type { RoomPresetName } from '../../core/piece/mix/room-presets';
import { Select } from '../controls/choices';
import { shortNumber } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { choose, useChosen } from './chosen';
import { LaneMark } from './fields';
import { openOnArrow, PRESET_OPTIONS } from './room-choice';

function addRoom(preset: RoomPresetName | ''): void {
  if (preset) call('room.add', { preset }).then((room) => choose({ kind: 'room', room }), reportFailure);
}

export function RoomList(): ReactElement {
  const rooms = useStudio(({ piece }) => piece.rooms) ?? [];
  const tracks = useStudio(({ piece }) => piece.tracks);
  const owner = useChosen();
  const adder = (
    <div onKeyDown={openOnArrow}>
      <Select label="Add a room" value="" options={[['', 'Add…'], ...PRESET_OPTIONS]} onChange={addRoom} />
    </div>
  );
  return (
    <Panel title="Rooms" className="mixer-rooms" tools={adder}>
      {rooms.length === 0 && <p className="empty">Every track is dry. Choose a room on a track’s strip.</p>}
      <div>
        {rooms.map(({ name, decay = MIX_ROOM_PARAMETERS.decay.default, lanes }) => {
          const count = tracks.filter(({ room }) => room === name).length;
          return (
            <button
              key={name}
              type="button"
              title={name}
              aria-current={owner.kind === 'room' && owner.room === name}
              onClick={() => choose({ kind: 'room', room: name })}
            >
              <div className="clipped">{name}</div>
              <div className="dim">
                {lanes?.decay ? <LaneMark /> : `${shortNumber(decay)} s`} · {count || 'no'} track{count !== 1 && 's'}
              </div>
            </button>
          );
        })}
      </div>
    </Panel>
  );
}
