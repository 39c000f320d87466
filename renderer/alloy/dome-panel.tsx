import { useMemo, type ReactElement } from 'react';
import type { AlloyDraft } from '../../core/sounds/alloy/draft';
import { bandDirections, PLACING_PARAMETERS } from '../../core/sounds/alloy/spatial';
import { Switch } from '../controls/choices';
import { Panel } from '../controls/panel';
import { parameterFields } from '../controls/parameter-field';
import { domeRadius, toScene, wideScale } from '../space/geometry/distance-scale';
import { reachOf, speakerScene } from '../space/geometry/speaker-scene';
import { LiveLayer, StillLayer } from '../space/layers';
import { Viewport } from '../space/viewport';
import { send, useStudio } from '../studio/connection';
import { setPlacing } from './using';

/** The bands are coloured from low to high, as events are from early to late. */
function BandsInSpace({ placing, settings }: AlloyDraft): ReactElement {
  const layout = useStudio((state) => state.layout);
  const scene = useMemo(() => {
    const scale = wideScale(domeRadius(layout), 1);
    const points = bandDirections(placing, settings).map((direction) => toScene(scale, { ...direction, distance: 1 }));
    const speakers = speakerScene(layout, scale);
    const reach = reachOf(scale, [[0, 0, 1], ...speakers.points, ...points]);
    return { scale, speakers, reach, cloud: { points, onsets: points.map((_, band) => band) }, clip: undefined };
  }, [layout, placing, settings]);
  return (
    <Viewport label="The loudspeakers and the bands among them" reach={scene.reach}>
      {(view) => (
        <>
          <StillLayer view={view} {...scene} />
          <LiveLayer view={view} {...scene} />
          <div className="viewport-note row">
            low <span className="onset-ramp" /> high
          </div>
        </>
      )}
    </Viewport>
  );
}

export function DomePanel({ draft }: { draft: AlloyDraft }): ReactElement {
  const { spatial, placing } = draft;
  const field = parameterFields(PLACING_PARAMETERS, placing, setPlacing);
  const tools = <Switch label="Round the dome" value={spatial} onChange={(on) => send('alloy.set', { spatial: on })} />;
  return (
    <Panel title="Space" className="alloy-dome" tools={tools}>
      {spatial ? (
        <>
          <div className="alloy-controls alloy-placing">
            {field('arrangement')}
            {field('places', { prefix: 'places' })}
            {field('turn', { prefix: 'turn' })}
            {field('spread', { prefix: 'spread' })}
          </div>
          <BandsInSpace {...draft} />
        </>
      ) : (
        <p className="empty">
          The alloy sounds from the front. Put it round the dome to give its bands places of their own.
        </p>
      )}
    </Panel>
  );
}
