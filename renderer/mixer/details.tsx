/** The lower half of the page: all the parameters of the chosen track, room or master. */
import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MasterTrack, MixRoom, Track } from '../../core/piece/mix/mix';
import { LONGEST_ROOM_NAME } from '../../core/piece/mix/mix-schema';
import { findOwned, type Owned } from '../../core/piece/mix/owners';
import { BOX_PARAMETERS, COMPRESSOR_PARAMETERS, MIX_ROOM_PARAMETERS } from '../../core/piece/mix/parameters';
import { Button } from '../controls/button';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { call, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { BoxPlan } from './box-plan';
import { choose, trackName, type MixOwner } from './chosen';
import { useControls, type Controls } from './controls';
import { EqPanel } from './eq/eq-panel';
import { Fields } from './fields';
import { LaneList } from './lane-list';
import { Reduction } from './reduction';
import { RoomChoice } from './room-choice';

const under = (part: string, table: object): string[] => Object.keys(table).map((name) => `${part}/${name}`);

function Remover(props: { label: string; onClick(): void }): ReactElement {
  return <Button icon={Trash2} look="quiet" {...props} />;
}

function TrackDetails({ controls, index }: { controls: Controls; index: number }): ReactElement {
  const track = controls.held as Track;
  const { room } = track;
  const toRoom = room !== undefined && (
    <Button look="quiet" title="Show this room’s settings" onClick={() => choose({ kind: 'room', room })}>
      Edit
    </Button>
  );
  return (
    <>
      <Panel title={trackName(track, index)}>
        <div className="form">
          <Fields controls={controls} addresses={['rotate', 'lift', 'squeeze', 'spread', 'mirror', 'transpose']} />
          <span>Room</span>
          <div className="row">
            <RoomChoice track={index} room={room} label="Room" />
            {toRoom}
          </div>
          <Fields controls={controls} addresses={room === undefined ? ['air'] : ['send', 'air']} />
        </div>
      </Panel>
      <EqPanel controls={controls} strip={index} />
    </>
  );
}

function MasterDetails({ controls }: { controls: Controls }): ReactElement {
  const on = (controls.held as MasterTrack).compressor !== undefined;
  return (
    <>
      <Panel
        title="Master compressor"
        tools={on && <Remover label="Remove the compressor" onClick={() => send('mix.compressor', { on: false })} />}
      >
        {on ? (
          <div className="form">
            <Fields controls={controls} addresses={under('compressor', COMPRESSOR_PARAMETERS)} />
            <span>Reduction</span>
            <Reduction />
          </div>
        ) : (
          <p className="empty">
            A compressor evens out the piece’s level. One gain serves all channels, so the image stays.
            <Button onClick={() => send('mix.compressor', { on: true })}>Add a compressor</Button>
          </p>
        )}
      </Panel>
      <EqPanel controls={controls} strip="master" />
    </>
  );
}

function RoomDetails({ controls }: { controls: Controls }): ReactElement {
  const { name: room, reflections } = controls.held as MixRoom;
  function rename(name: string): void {
    call('room.rename', { room, name }).then(() => choose({ kind: 'room', room: name }), reportFailure);
  }
  const remover = <Remover label="Remove the room" onClick={() => send('room.remove', { room })} />;
  const box = reflections && <Remover label="Remove the box" onClick={() => send('room.box', { room, on: false })} />;
  return (
    <>
      <Panel title="Room" tools={remover}>
        <div className="form">
          <span>Name</span>
          <TextField label="Name of the room" maxLength={LONGEST_ROOM_NAME} value={room} onChange={rename} />
          <Fields controls={controls} addresses={Object.keys(MIX_ROOM_PARAMETERS)} />
        </div>
      </Panel>
      <Panel title="Early reflections" tools={box}>
        {reflections ? (
          <div className="mixer-box">
            <div className="form">
              <Fields controls={controls} addresses={under('reflections', BOX_PARAMETERS)} />
            </div>
            <BoxPlan controls={controls} />
          </div>
        ) : (
          <p className="empty">
            This room is diffuse. In a box, each sound has its own reflections from the walls.
            <Button onClick={() => send('room.box', { room, on: true })}>Add a box</Button>
          </p>
        )}
      </Panel>
    </>
  );
}

export function Details({ owner }: { owner: MixOwner }): ReactElement {
  const piece = useStudio((state) => state.piece);
  const controls = useControls(owner, findOwned(piece, owner) as Owned);
  return (
    <div className="mixer-details">
      {owner.kind === 'track' && <TrackDetails controls={controls} index={owner.track} />}
      {owner.kind === 'room' && <RoomDetails controls={controls} />}
      {owner.kind === 'master' && <MasterDetails controls={controls} />}
      <LaneList controls={controls} />
    </div>
  );
}
