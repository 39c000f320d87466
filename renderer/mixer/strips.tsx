import { memo, useEffect, useRef, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { clamp, toDecibels } from '../../core/base/units';
import type { Track } from '../../core/piece/mix/mix';
import type { StripName } from '../../core/piece/mix/strip-spectrum';
import { masterTable, trackTable } from '../../core/piece/mix/tables';
import { Button } from '../controls/button';
import { useSize } from '../controls/canvas';
import { Fader } from '../controls/fader';
import { shortNumber } from '../controls/number-field';
import { FADER_TRAVEL, heightOf } from '../sound/level-scale';
import { StripMeter } from '../sound/strip-meter';
import { useLearnable } from '../stage/learning/use-learning';
import { send, useStudio } from '../studio/connection';
import { trackColour } from '../timeline/drawing/track-colour';
import { choose, MASTER, ownerOf, trackName, useChosen } from './chosen';
import { hasLane, move, shown, useControls, type Controls } from './controls';
import { bandsShown, Curve } from './eq/curve';
import { Field, LANE_HELP } from './fields';
import { Reduction } from './reduction';
import { RoomChoice } from './room-choice';

/** In pixels, with the line between two strips. */
const STRIP_WIDTH = 98;
const SCALE = [6, 0, -6, -12, -24, -40];

function Level({ controls, strip, of }: { controls: Controls; strip: StripName; of: string }): ReactElement {
  const gain = shown(controls, 'gain');
  const { attributes } = useLearnable({ kind: 'mix', owner: controls.owner, address: 'gain' });
  return (
    <>
      <div className="mixer-level" data-lane={hasLane(controls, 'gain')} {...attributes}>
        <div className="mixer-scale" aria-hidden>
          {SCALE.map((level) => (
            <span key={level} style={{ bottom: `${100 * heightOf(level)}%` }}>
              {level > 0 ? `+${level}` : String(level).replace('-', '−')}
            </span>
          ))}
        </div>
        <Fader
          className="mixer-fader"
          label={`Fader of ${of}`}
          title={hasLane(controls, 'gain') ? `${LANE_HELP} Moving it moves the whole lane.` : 'Double-click for 0 dB.'}
          travel={FADER_TRAVEL}
          value={gain}
          shown={`${shortNumber(Math.round(10 * toDecibels(gain)) / 10)} dB`}
          onChange={(to, gesture) => move(controls, { gain: to }, gesture)}
          onDoubleClick={() => move(controls, { gain: 1 })}
        />
        <StripMeter strip={strip} />
      </div>
      <Field controls={controls} address="gain" label={`Gain of ${of}`} />
    </>
  );
}

interface StripProps {
  controls: Controls;
  name: string;
  isChosen: boolean;
  style?: CSSProperties;
  children: ReactNode;
}

/** Touching any part of a strip chooses it. */
function Strip({ controls, name, isChosen, style, children }: StripProps): ReactElement {
  const onFocus = (): void => choose(controls.owner);
  return (
    <section
      className="mixer-strip"
      aria-label={name}
      aria-current={isChosen}
      onPointerDown={onFocus}
      {...{ style, onFocus }}
    >
      <h3 className="clipped" title={name}>
        {name}
      </h3>
      <div className="mixer-thumbnail" title="EQ">
        <Curve bands={bandsShown(controls)} />
      </div>
      {children}
    </section>
  );
}

interface TrackStripProps {
  index: number;
  track: Track;
  isChosen: boolean;
  /** Another track is soloed. */
  isPassedOver: boolean;
}

const TrackStrip = memo(function TrackStrip({ index, track, isChosen, isPassedOver }: TrackStripProps) {
  const controls = useControls(ownerOf(index), { held: track, table: trackTable(track) });
  const muted = shown<boolean>(controls, 'muted');
  const mute = useLearnable({ kind: 'mix', owner: controls.owner, address: 'muted' });
  const solo = useLearnable({ kind: 'mix', owner: controls.owner, address: 'solo' });
  const of = `track ${index + 1}`;
  const style = { left: index * STRIP_WIDTH, width: STRIP_WIDTH - 1, borderColor: trackColour(index) };
  return (
    <Strip name={trackName(track, index)} {...{ controls, isChosen, style }}>
      <RoomChoice track={index} room={track.room} label={`Room of ${of}`} />
      <div className="mixer-slot">
        {track.room !== undefined && (
          <Field
            controls={controls}
            address="send"
            prefix={hasLane(controls, 'send') ? undefined : 'Send'}
            label={`Send of ${of}`}
          />
        )}
      </div>
      <div className="mixer-output" data-silent={muted || isPassedOver}>
        <Level controls={controls} strip={index} of={of} />
      </div>
      <div className="row">
        <Button
          className="mixer-mute"
          label={`Mute ${of}`}
          title={hasLane(controls, 'muted') ? `Mute. ${LANE_HELP} Pressing it adds a point there.` : 'Mute (M)'}
          data-lane={hasLane(controls, 'muted')}
          pressed={muted}
          {...mute.attributes}
          onClick={() => move(controls, { muted: !muted })}
        >
          M
        </Button>
        <Button
          label={`Solo ${of}`}
          title="Solo (S)"
          pressed={track.solo}
          {...solo.attributes}
          onClick={() => send('track.change', { track: index, solo: !track.solo })}
        >
          S
        </Button>
      </div>
    </Strip>
  );
});

/** Only those in view exist, and one more at each end for Tab to reach. */
export function TrackStrips(): ReactElement {
  const tracks = useStudio(({ piece }) => piece.tracks);
  const owner = useChosen();
  const chosen = owner.kind === 'track' ? owner.track : undefined;
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const count = Math.ceil(useSize(scroller).width / STRIP_WIDTH) + 3;
  const hasSolo = tracks.some(({ solo }) => solo);
  useEffect(() => {
    const view = scroller.current;
    // A strip that is being pressed must stay under the pointer.
    if (!view || chosen === undefined || view.matches(':active')) return;
    view.scrollLeft = clamp(view.scrollLeft, (chosen + 1) * STRIP_WIDTH - view.clientWidth, chosen * STRIP_WIDTH);
  }, [chosen]);
  return (
    <div
      ref={scroller}
      className="mixer-tracks"
      onScroll={({ currentTarget }) => setFirst(Math.max(0, Math.floor(currentTarget.scrollLeft / STRIP_WIDTH) - 1))}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      <div style={{ width: tracks.length * STRIP_WIDTH }}>
        {tracks.slice(first, first + count).map((track, at) => (
          <TrackStrip
            key={first + at}
            index={first + at}
            track={track}
            isChosen={first + at === chosen}
            isPassedOver={hasSolo && !track.solo}
          />
        ))}
      </div>
    </div>
  );
}

export function MasterStrip(): ReactElement {
  const master = useStudio(({ piece }) => piece.master) ?? {};
  const controls = useControls(MASTER, { held: master, table: masterTable(master) });
  const on = master.compressor !== undefined;
  return (
    <Strip name="Master" controls={controls} isChosen={useChosen().kind === 'master'}>
      {on ? (
        <p className="mixer-slot dim">Compressor</p>
      ) : (
        <Button title="Add a compressor" onClick={() => send('mix.compressor', { on: true })}>
          + Compressor
        </Button>
      )}
      <div className="mixer-slot">{on && <Reduction />}</div>
      <div className="mixer-output">
        <Level controls={controls} strip="master" of="the master" />
      </div>
      <div className="mixer-slot" />
    </Strip>
  );
}
