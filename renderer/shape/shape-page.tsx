import { useEffect, useMemo, useState, type DragEvent, type ReactElement } from 'react';
import { findGenerator } from '../../core/generators/registry';
import { Panel } from '../controls/panel';
import { SafetyNet } from '../frame/safety-net';
import { SpaceView } from '../space/space-view';
import { TimeView } from '../space/time-view';
import { notify, reportFailure } from '../studio/notices';
import { usePlace } from '../studio/place';
import { useShapedClip } from '../studio/shaped-clip';
import { DrawnSettings } from './drawn-settings';
import { isWelcome, takeDragged } from './dropping';
import { EDITORS, PLAIN_EDITOR } from './editors/editors';
import { EditedClip } from './parameters/edited-clip';
import { ShapeBar } from './shape-bar';
import { VariationList } from './variations/variation-list';
import './editors/editors.css';
import './shape.css';

export function ShapePage(): ReactElement {
  const clip = useShapedClip();
  const { id, generator } = clip;
  const shaping = usePlace((place) => place.shaping);
  const [listed, setListed] = useState(false);
  const [offered, setOffered] = useState(false);
  const edited = useMemo(() => ({ id, parameters: findGenerator(generator).parameters }), [id, generator]);
  const own = EDITORS[generator];
  const { Launch, Body } = own && !listed ? own : PLAIN_EDITOR;

  useEffect(() => {
    if (shaping === id) return;
    usePlace.setState({ shaping: id });
    notify('info', 'The clip that you were shaping has gone or is frozen. This is the sketch.');
  }, [shaping, id]);

  function onDragOver(event: DragEvent): void {
    if (!isWelcome(event.dataTransfer)) return;
    event.preventDefault();
    setOffered(true);
  }

  function onDrop({ dataTransfer }: DragEvent): void {
    setOffered(false);
    takeDragged(dataTransfer).catch(reportFailure);
  }

  return (
    <div
      className={offered ? 'shape-page offered' : 'shape-page'}
      {...{ onDragOver, onDrop }}
      onDragLeave={() => setOffered(false)}
    >
      <ShapeBar clip={clip} listed={own && listed} onList={setListed} />
      <DrawnSettings clip={clip} />
      <EditedClip key={`${id} ${generator}`} value={edited}>
        {Launch && <Launch />}
        <Body />
      </EditedClip>
      <div className="shape-views">
        <div className="shape-space">
          <SafetyNet>
            <SpaceView clip={id} />
          </SafetyNet>
        </div>
        <Panel title="Time and rate">
          <TimeView clip={id} />
        </Panel>
      </div>
      <VariationList clip={clip} />
    </div>
  );
}
