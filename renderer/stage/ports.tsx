import { useEffect, useState, type ReactElement } from 'react';
import { OSC_PORTS } from '../../core/base/live-choices';
import type { Result } from '../../core/protocol/protocol';
import type { ControlSignals } from '../../core/protocol/subjects/control';
import { Select, Switch } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { call, onSignal, send, sendLatest, useStudio } from '../studio/connection';

const LOOK_EVERY_MS = 2000;
const BY_PATH = 'A raw device or a pipe…';

function usePorts(): Result<'control.ports'> {
  const [ports, setPorts] = useState<Result<'control.ports'>>({ names: [], problem: null });
  useEffect(() => {
    // A lost connection has a banner of its own.
    const look = (): void => void call('control.ports').then(setPorts, () => undefined);
    const looking = setInterval(look, LOOK_EVERY_MS);
    look();
    return () => clearInterval(looking);
  }, []);
  return ports;
}

export function MidiPortChoice(): ReactElement {
  const { port, problem } = useStudio(({ midi }) => midi);
  const ports = usePorts();
  const names = [...new Set([...ports.names, ...(port === null ? [] : [port])])];
  const [asking, setAsking] = useState(false);
  const remark = port === null ? ports.problem : problem;
  function choose(name: string): void {
    setAsking(name === BY_PATH);
    if (name !== BY_PATH) send('control.midi', { port: name.trim() || null });
  }
  return (
    <div className="column">
      <Select
        label="MIDI port"
        value={asking ? BY_PATH : (port ?? '')}
        options={[['', 'Off'], ...names, BY_PATH]}
        onChange={choose}
      />
      {asking && (
        <TextField
          label="Path of the MIDI device"
          placeholder="/dev/snd/midiC1D0"
          autoFocus
          value=""
          onChange={choose}
        />
      )}
      {remark && <span className="stage-problem">{remark}</span>}
    </div>
  );
}

function Heard({ by }: { by: keyof ControlSignals['heard'] }): ReactElement {
  const [words, setWords] = useState('Nothing yet');
  useEffect(() => onSignal('heard', (heard) => setWords((before) => heard[by] ?? before)), [by]);
  return (
    <>
      <span>Heard</span>
      <output className="clipped dim" aria-label={`Last ${by.toUpperCase()} message`} title={words}>
        {words}
      </output>
    </>
  );
}

export function PortsPanel(): ReactElement {
  const { on, port, address } = useStudio(({ osc }) => osc);
  const hasMidi = useStudio(({ midi }) => midi.port !== null);
  return (
    <Panel title="Controllers">
      <div className="form stage-form">
        <span>MIDI</span>
        <MidiPortChoice />
        {hasMidi && <Heard by="midi" />}
        <Switch label="OSC" value={on} onChange={(wanted) => send('control.osc', { on: wanted })} />
        <div className="row">
          <TextField
            label="OSC address"
            title="127.0.0.1 hears this computer only. For a phone, give this computer's address, or 0.0.0.0. Anyone on that network can then play."
            className="grow"
            value={address}
            onChange={(typed) => send('control.osc', { address: typed.trim() })}
          />
          <NumberField
            label="OSC port"
            prefix="port"
            {...OSC_PORTS}
            style={{ width: 84 }}
            value={port}
            onChange={(to) => sendLatest('osc', 'control.osc', { port: to })}
          />
        </div>
        {on && <Heard by="osc" />}
      </div>
    </Panel>
  );
}
