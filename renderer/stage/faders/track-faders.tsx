import { memo, useMemo, type ReactElement } from 'react';
import type { LaneValue } from '../../../core/base/parameters/lanes';
import { findOwned, valueAt, type Owned } from '../../../core/piece/mix/owners';
import type { StageTrack } from '../../../core/protocol/subjects/stage';
import { Button } from '../../controls/button';
import { StripMeter } from '../../sound/strip-meter';
import { sendLatest, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { useLearnable } from '../learning/use-learning';
import { useFrom } from '../position/position';
import { StageStrip } from './stage-strip';

/** Before a performance it edits the piece, so that the performance begins as the faders stand. */
function move(track: number, address: string, value: LaneValue, gesture?: string): void {
  const { stageTracks, piece } = useStudio.getState();
  const change = { owner: { kind: 'track', track } as const, address, value };
  const key = `track ${track} ${address}`;
  if (stageTracks) sendLatest(key, 'control.act', { action: { kind: 'mix', ...change } });
  else if (!piece.tracks[track].lanes?.[address]) sendLatest(key, 'mix.set', { changes: [change], gesture });
  else notify('info', 'That follows a lane. Start the performance to take it over.');
}

const TrackStrip = memo(function TrackStrip(props: StageTrack & { track: number; hasSolo: boolean }) {
  const { track, gain, muted, solo, hasSolo } = props;
  const name = props.name || `Track ${track + 1}`;
  const owner = { kind: 'track', track } as const;
  const mute = useLearnable({ kind: 'mix', owner, address: 'muted' });
  return (
    <StageStrip
      {...{ name, gain }}
      target={{ kind: 'mix', owner, address: 'gain' }}
      note={solo ? 'Soloed' : undefined}
      isSilent={muted || (hasSolo && !solo)}
      onChange={(to, gesture) => move(track, 'gain', to, gesture)}
      meter={<StripMeter strip={track} />}
    >
      <Button
        className="stage-mute"
        label={`Mute ${name}`}
        title="Right-click to learn it"
        pressed={muted}
        {...mute.attributes}
        onClick={() => move(track, 'muted', !muted)}
      >
        Mute
      </Button>
    </StageStrip>
  );
});

export function TrackFaders(): ReactElement {
  const performed = useStudio(({ stageTracks }) => stageTracks);
  const piece = useStudio((state) => state.piece);
  const from = useFrom();
  const stored = useMemo(
    () =>
      piece.tracks.map(({ name, solo }, track) => {
        const owned = findOwned(piece, { kind: 'track', track }) as Owned;
        return { name, solo, gain: valueAt(owned, 'gain', from), muted: valueAt(owned, 'muted', from) } as StageTrack;
      }),
    [piece, from],
  );
  const tracks = performed ?? stored;
  const hasSolo = tracks.some(({ solo }) => solo);
  return (
    <div className="stage-strips" role="group" aria-label="Tracks">
      {tracks.map((each, track) => (
        <TrackStrip key={track} {...each} {...{ track, hasSolo }} />
      ))}
    </div>
  );
}
