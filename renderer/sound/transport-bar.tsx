import { OctagonX, Play, SkipBack, Square, Volume2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { MASTER_LEVELS } from '../../core/base/live-choices';
import { clockFace } from '../../core/base/text/wording';
import { Button } from '../controls/button';
import { NumberField } from '../controls/number-field';
import { shownKeys } from '../frame/keys';
import { onSignal, send, sendLatest, useStudio } from '../studio/connection';
import { usePlace } from '../studio/place';

export const NOT_ON_STAGE = 'On the Stage page, only a performance is heard. Start one, or go to another page.';

function Clock(): ReactElement {
  const { playing, position } = useStudio((state) => state.transport);
  const [running, setRunning] = useState<string | null>(null);
  useEffect(() => onSignal('clock', ({ piece }) => setRunning(piece === null ? null : clockFace(piece))), []);
  return (
    <span
      className={playing ? 'sound-clock running' : 'sound-clock'}
      role="timer"
      aria-label="Position"
      title="Minutes and seconds"
    >
      {(playing && running) || clockFace(position)}
    </span>
  );
}

export function TransportBar(): ReactElement {
  const playing = useStudio((state) => state.transport.playing);
  const performing = useStudio(({ stage }) => stage.performing !== null);
  const isOnStage = usePlace(({ page }) => page === 'Stage') && !playing;
  const barred = performing ? 'End the performance first' : isOnStage ? NOT_ON_STAGE : undefined;
  const level = useStudio((state) => state.masterLevel);
  return (
    <div className="row sound-transport" role="group" aria-label="Transport">
      <Button
        icon={SkipBack}
        look="quiet"
        label="Go to the start"
        title="Go to the start (Home)"
        onClick={() => send('transport.seek', { time: 0 })}
      />
      <Button
        icon={playing ? Square : Play}
        className={playing ? 'sound-play running' : 'sound-play'}
        label={playing ? 'Stop the piece' : 'Play the piece'}
        title={barred ?? `${playing ? 'Stop' : 'Play'} the piece (Shift+Space)`}
        disabled={barred !== undefined}
        onClick={() => send(playing ? 'transport.stop' : 'transport.play')}
      />
      <Clock />
      <Volume2 size={14} className="dim" aria-hidden />
      <NumberField
        label="Master level"
        unit="dB"
        {...MASTER_LEVELS}
        step={0.5}
        style={{ width: 64 }}
        value={level}
        onChange={(to) => sendLatest('master', 'sound.level', { level: to })}
      />
      <Button
        icon={OctagonX}
        look="danger"
        label="Panic"
        title={`Panic: silence everything (Esc, or ${shownKeys('CmdOrCtrl+.')} at any time)`}
        onClick={() => send('sound.panic')}
      />
    </div>
  );
}
