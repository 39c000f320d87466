import { Plus, X } from 'lucide-react';
import { Fragment, useMemo, useState, type ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import { domeRings, NUMBERINGS, ringPositions, type Numbering, type Ring } from '../../core/space/builders';
import { speaker } from '../../core/space/layout';
import { Button } from '../controls/button';
import { Segments, Switch } from '../controls/choices';
import { Dialog, showDialog } from '../controls/dialog';
import { NumberField } from '../controls/number-field';
import { domeRadius, hallScale } from '../space/geometry/distance-scale';
import { Projection, VIEWS } from '../space/geometry/projection';
import { reachOf, speakerScene } from '../space/geometry/speaker-scene';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { HallLayers } from './speaker-view';

type Kind = 'ring' | 'dome';

const PREVIEW = { width: 488, height: 270 };
const MOST_RINGS = 12;
const NUMBERING_NAMES = { pairs: 'In left-right pairs', clockwise: 'Clockwise', anticlockwise: 'Anticlockwise' };

function Preview({ rings, numbering }: { rings: Ring[]; numbering: Numbering }): ReactElement {
  const layers = useMemo(() => {
    const places = rings.flatMap((ring) => ringPositions(ring, numbering)).slice(0, LIMITS.channels);
    const speakers = places.map((place, index) => speaker({ ...place, channel: index + 1 }));
    const layout = { name: '', description: '', speakers };
    const scale = hallScale(layout);
    const scene = speakerScene(layout, scale);
    return { scale, scene, view: new Projection(VIEWS['3D'], PREVIEW, reachOf(scale, scene.points)) };
  }, [rings, numbering]);
  return (
    <div className="viewport ring-preview" style={PREVIEW}>
      <HallLayers {...layers} />
    </div>
  );
}

function Builder({ kind, close }: { kind: Kind; close(): void }): ReactElement {
  const [rings, setRings] = useState<Ring[]>(() => {
    const distance = domeRadius(useStudio.getState().layout);
    return kind === 'dome' ? domeRings(16, distance) : [{ count: 8, elevation: 0, distance, centred: false }];
  });
  const [numbering, setNumbering] = useState<Numbering>('pairs');
  const total = rings.reduce((sum, { count }) => sum + count, 0);
  const tooMany = total > LIMITS.channels;
  const top = rings[rings.length - 1];
  const build = (replace: boolean): void =>
    void call('layout.build', { rings, numbering, replace }).then(close, reportFailure);
  return (
    <Dialog
      title={`Build a ${kind}`}
      width={522}
      onClose={close}
      buttons={
        <>
          <span className="grow dim">{tooMany && `There are only ${LIMITS.channels} channels.`}</span>
          <Button onClick={close}>Cancel</Button>
          <Button disabled={tooMany} onClick={() => build(false)}>
            Add to the layout
          </Button>
          <Button look="primary" disabled={tooMany} onClick={() => build(true)}>
            Start a new layout
          </Button>
        </>
      }
    >
      <Preview {...{ rings, numbering }} />
      <div className="form">
        {kind === 'dome' && (
          <>
            <span>Loudspeakers</span>
            <div className="row">
              <NumberField
                label="Loudspeakers in the dome"
                value={total}
                min={1}
                max={LIMITS.channels}
                integer
                onChange={(count) => setRings(domeRings(count, rings[0].distance))}
              />
              <span className="grow dim">spread evenly</span>
              <Button
                icon={Plus}
                disabled={rings.length >= MOST_RINGS}
                onClick={() =>
                  setRings([
                    ...rings,
                    { ...top, count: Math.ceil(top.count / 2), elevation: Math.min(90, top.elevation + 25) },
                  ])
                }
              >
                Ring
              </Button>
            </div>
          </>
        )}
        {rings.map((ring, index) => {
          const name = `Ring ${index + 1}`;
          const set = (fields: Partial<Ring>): void => setRings(rings.with(index, { ...ring, ...fields }));
          return (
            <Fragment key={index}>
              <span>{name}</span>
              <div className="row">
                <NumberField
                  label={`${name}: loudspeakers`}
                  value={ring.count}
                  min={1}
                  max={LIMITS.channels}
                  integer
                  onChange={(count) => set({ count })}
                />
                <NumberField
                  label={`${name}: elevation`}
                  prefix="up"
                  unit="°"
                  value={ring.elevation}
                  min={-90}
                  max={90}
                  onChange={(elevation) => set({ elevation })}
                />
                <NumberField
                  label={`${name}: distance`}
                  prefix="at"
                  unit="m"
                  value={ring.distance}
                  min={0.1}
                  max={LIMITS.metres}
                  step={0.1}
                  onChange={(distance) => set({ distance })}
                />
                <Switch label="One dead ahead" value={ring.centred} onChange={(centred) => set({ centred })} />
                <span className="grow" />
                {rings.length > 1 && (
                  <Button
                    look="quiet"
                    icon={X}
                    label={`Remove ring ${index + 1}`}
                    onClick={() => setRings(rings.toSpliced(index, 1))}
                  />
                )}
              </div>
            </Fragment>
          );
        })}
        <span>Channels</span>
        <div>
          <Segments<Numbering>
            label="Order of the channels"
            value={numbering}
            options={NUMBERINGS.map((one) => [one, NUMBERING_NAMES[one]] as const)}
            onChange={setNumbering}
          />
        </div>
      </div>
    </Dialog>
  );
}

export function showBuilder(kind: Kind): Promise<void> {
  return showDialog((close) => <Builder kind={kind} close={() => close()} />);
}
