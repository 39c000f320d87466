import { Fragment, useEffect, useState, type ReactElement } from 'react';
import { OSC_PORTS } from '../../core/base/live-choices';
import type { Result } from '../../core/protocol/protocol';
import { SURFACE_NAMES, surfaceOf, SURFACES } from '../../core/control/midi/surfaces';
import { MOST_CONTROLLERS } from '../../core/piece/mappings/mapping';
import type { ControllerChoice, ControlSignals } from '../../core/protocol/subjects/control';
import { Select, Switch } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { call, onSignal, send, sendLatest, useStudio } from '../studio/connection';

const LOOK_EVERY_MS = 2000;
const BY_PATH = 'A raw device or a pipe…';

function usePorts(): Result<'control.ports'> {
  const [ports, setPorts] = useState<Result<'control.ports'>>({ names: [], outputs: [], problem: null });
  useEffect(() => {
    // A lost connection has a banner of its own.
    const look = (): void => void call('control.ports').then(setPorts, () => undefined);
    const looking = setInterval(look, LOOK_EVERY_MS);
    look();
    return () => clearInterval(looking);
  }, []);
  return ports;
}

interface PortProps {
  label: string;
  pathLabel: string;
  none: string;
  names: string[];
  port: string | null;
  onChange(port: string | null): void;
}

function PortSelect({ label, pathLabel, none, names, port, onChange }: PortProps): ReactElement {
  const [asking, setAsking] = useState(false);
  function choose(name: string): void {
    setAsking(name === BY_PATH);
    if (name !== BY_PATH) onChange(name.trim() || null);
  }
  return (
    <>
      <Select
        label={label}
        value={asking ? BY_PATH : (port ?? '')}
        options={[['', none], ...new Set([...names, ...(port === null ? [] : [port])]), BY_PATH]}
        onChange={choose}
      />
      {asking && <TextField label={pathLabel} placeholder="/dev/snd/midiC1D0" autoFocus value="" onChange={choose} />}
    </>
  );
}

const SURFACE_OPTIONS = SURFACE_NAMES.map((name) => [name, SURFACES[name]?.label ?? 'Keyboard or knobs'] as const);

export function MidiPortChoice({ controller = 1 }: { controller?: number }): ReactElement {
  const {
    port = null,
    surface,
    output = null,
    problem,
  } = useStudio(({ controllers }) => controllers.at(controller - 1)) ?? {};
  const ports = usePorts();
  const remark = port === null ? controller === 1 && ports.problem : problem;
  const change = (changes: Partial<ControllerChoice>): void =>
    send('control.midi', { controller, port, surface, output, ...changes });
  return (
    <div className="column">
      <PortSelect
        label={controller > 1 ? `Port of controller ${controller}` : 'MIDI port'}
        pathLabel="Path of the MIDI device"
        none="Off"
        names={ports.names}
        port={port}
        onChange={(chosen) => change({ port: chosen, surface: null, output: null })}
      />
      {port !== null && (
        <>
          <Select
            label={`Kind of controller ${controller}`}
            value={SURFACE_NAMES.find((name) => SURFACES[name] === surfaceOf(port, surface)) ?? 'none'}
            options={SURFACE_OPTIONS}
            onChange={(chosen) => change({ surface: chosen })}
          />
          <PortSelect
            label={`Feedback to controller ${controller}`}
            pathLabel="Path for the feedback"
            none="No feedback"
            names={ports.outputs}
            port={output}
            onChange={(chosen) => change({ output: chosen })}
          />
        </>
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
  const sendTo = useStudio(({ oscSendTo }) => oscSendTo);
  const controllers = useStudio((state) => state.controllers);
  const hasMidi = controllers.some((choice) => choice.port !== null);
  // There is always a row for one more.
  const rows = hasMidi ? Math.min(controllers.length + 1, MOST_CONTROLLERS) : 1;
  return (
    <Panel title="Controllers">
      <div className="form stage-form">
        {Array.from({ length: rows }, (_, at) => (
          <Fragment key={at}>
            <span>{at > 0 ? `MIDI ${at + 1}` : 'MIDI'}</span>
            <MidiPortChoice controller={at + 1} />
          </Fragment>
        ))}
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
        {(on || sendTo) && (
          <>
            <span>Send to</span>
            <TextField
              label="Send OSC to"
              title="The address and port of a tablet whose faders should follow"
              placeholder="192.168.1.20:9000"
              value={sendTo}
              onChange={(typed) => send('control.osc', { sendTo: typed.trim() })}
            />
          </>
        )}
        {on && <Heard by="osc" />}
      </div>
    </Panel>
  );
}
