import { ArrowLeftRight, FolderOpen, Play } from 'lucide-react';
import { useMemo, useState, type DragEvent, type ReactElement, type ReactNode } from 'react';
import type { Signals } from '../../core/protocol/protocol';
import type { AlloyPictures } from '../../core/sounds/alloy/pictures';
import { Button } from '../controls/button';
import { Canvas } from '../controls/canvas';
import { carries, dragged } from '../controls/dragged';
import { Panel } from '../controls/panel';
import { carriesFiles, droppedPaths } from '../files/dropped-files';
import { hasExtension, SOUND_EXTENSIONS, soundName } from '../files/file-names';
import { send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { useSignal } from '../studio/use-signal';
import { pictureDrawing, type PictureName } from './painting';
import { chooseSource, swap, takeSounds, type Side } from './using';

const auditionTime = ({ audition }: Signals['clock']): number | undefined => audition?.time;

function Playhead({ duration }: { duration: number }): ReactNode {
  const time = useSignal('clock', auditionTime);
  if (time === undefined || time > duration) return null;
  return <div className="alloy-playhead" style={{ translate: `${(100 * time) / duration}%` }} />;
}

interface PlotProps {
  name: PictureName;
  label: string;
  pictures: AlloyPictures | undefined;
}

export function Plot({ name, label, pictures }: PlotProps): ReactElement {
  const draw = useMemo(() => pictures && pictureDrawing(pictures, name), [pictures, name]);
  return (
    <div className="alloy-plot">
      {draw && <Canvas draw={draw} role="img" aria-label={label} />}
      {pictures && <Playhead duration={pictures.duration} />}
    </div>
  );
}

export function SourcePanel({ side, pictures }: { side: Side; pictures: AlloyPictures | undefined }): ReactElement {
  const sound = useStudio(({ alloy }) => alloy[side]);
  const [over, setOver] = useState(false);
  const letter = side.toUpperCase();

  function onDragOver(event: DragEvent): void {
    if (!carries(event.dataTransfer, 'sound') && !carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    setOver(true);
  }

  function onDrop(event: DragEvent): void {
    setOver(false);
    const { dataTransfer } = event;
    const given = dragged(dataTransfer, 'sound');
    if (given) send('alloy.set', { [side]: given });
    else if ([...dataTransfer.files].some(({ name }) => hasExtension(name, SOUND_EXTENSIONS))) {
      droppedPaths(dataTransfer)
        .then((paths) => takeSounds(paths, side))
        .catch(reportFailure);
    } else return;
    event.preventDefault();
  }

  const tools = (
    <>
      <Button
        icon={FolderOpen}
        className="alloy-source-name"
        label={`Choose sound ${letter}`}
        title={`${sound}\nClick to choose another, or drop a sound here.`}
        onClick={() => chooseSource(side).catch(reportFailure)}
      >
        <span className="clipped">{soundName(sound)}</span>
      </Button>
      <Button
        icon={Play}
        look="quiet"
        label={`Hear sound ${letter}`}
        onClick={() => send('audition.sound', { sound })}
      />
      {side === 'b' && (
        <Button
          icon={ArrowLeftRight}
          look="quiet"
          label="Swap the sounds (X)"
          onClick={() => swap().catch(reportFailure)}
        />
      )}
    </>
  );
  return (
    <div
      className={`alloy-source ${side}`}
      data-over={over}
      onDragLeave={() => setOver(false)}
      {...{ onDragOver, onDrop }}
    >
      <Panel title={`Sound ${letter}`} tools={tools}>
        <Plot name={side} label={`Spectrogram of sound ${letter}`} pictures={pictures} />
      </Panel>
    </div>
  );
}
