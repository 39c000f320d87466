import type { ReactElement } from 'react';
import { useChosen } from './chosen';
import { Details } from './details';
import './mixer.css';
import { RoomList } from './room-list';
import { MasterStrip, TrackStrips } from './strips';

export function MixerPage(): ReactElement {
  const owner = useChosen();
  return (
    <div className="mixer-page">
      <TrackStrips />
      <RoomList />
      <MasterStrip />
      <Details key={JSON.stringify(owner)} owner={owner} />
    </div>
  );
}
