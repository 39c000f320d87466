import { useState, type ReactElement } from 'react';
import { describeTarget } from '../../../core/piece/mappings/targets';
import { Button } from '../../controls/button';
import { Switch } from '../../controls/choices';
import { useEscape } from '../../controls/escape';
import { send, useStudio } from '../../studio/connection';
import { MidiPortChoice } from '../ports';

const callOff = (): void => send('control.learn', { target: null });

function KeepTargets(): ReactElement {
  const [adds, setAdds] = useState(false);
  function change(wanted: boolean): void {
    setAdds(wanted);
    send('control.learn', { target: useStudio.getState().learning, adds: wanted });
  }
  return <Switch label="Keep its other targets" value={adds} onChange={change} />;
}

/** Floats over any page while a control is awaited. */
export function LearningPrompt(): ReactElement | null {
  const target = useStudio(
    ({ learning, piece, sketch }) =>
      learning && describeTarget(learning, { ...piece, clips: [sketch, ...piece.clips] }),
  );
  const isKeys = useStudio(({ learning }) => learning?.kind === 'fire');
  const hasPort = useStudio(({ controllers }) =>
    controllers.some(({ port, problem }) => port !== null && problem === null),
  );
  useEscape(target !== null, callOff);
  if (target === null) return null;
  const how = isKeys ? 'Press a pad, or the lowest and highest keys,' : 'Move a control both ways, or press it,';
  return (
    <div className="row learning-prompt" role="status" aria-label="MIDI learn">
      <span>
        {hasPort ? how : 'Choose a MIDI port'} for <b>{target}</b>
      </span>
      {!hasPort && <MidiPortChoice />}
      {hasPort && <KeepTargets key={target} />}
      <Button onClick={callOff}>Cancel</Button>
    </div>
  );
}
