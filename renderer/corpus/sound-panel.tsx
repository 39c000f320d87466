import { Play, SprayCan } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { DESCRIPTORS } from '../../core/base/signal/descriptors';
import { DESCRIPTOR_NAMES } from '../../core/sounds/corpus/corpus';
import { Button } from '../controls/button';
import { startDragging } from '../controls/dragged';
import { Panel } from '../controls/panel';
import { runAction } from '../frame/actions';
import { useCorpusWork } from './corpus-work';
import { playSound } from './use-corpus';
import { describeValue, entryName } from './wording';

export function SoundPanel(): ReactElement {
  const chosen = useCorpusWork((work) => work.chosen);
  if (!chosen) {
    return (
      <Panel title="Chosen sound" className="corpus-sound">
        <p className="empty">Point at a sound to hear it, and click to choose it. Scroll to zoom in.</p>
      </Panel>
    );
  }
  const { entry, sound } = chosen;
  return (
    <Panel
      title="Chosen sound"
      className="corpus-sound"
      tools={<Button look="quiet" icon={Play} label="Play it again" onClick={() => playSound(sound)} />}
    >
      <div className="column">
        <h3
          className="clipped"
          title={entry.sound}
          draggable
          onDragStart={({ dataTransfer }) => startDragging(dataTransfer, 'sound', sound)}
        >
          {entryName(entry)}
        </h3>
        <dl className="form">
          {DESCRIPTOR_NAMES.map((name) => (
            <Fragment key={name}>
              <dt title={DESCRIPTORS[name].help}>{DESCRIPTORS[name].label}</dt>
              <dd>{describeValue(name, entry.descriptors[name])}</dd>
            </Fragment>
          ))}
        </dl>
        <Button icon={SprayCan} title="Use as the sketch's source (S)" onClick={() => runAction('corpus.spray')}>
          Use as the sketch's source
        </Button>
      </div>
    </Panel>
  );
}
