import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Walk } from '../../../../../core/generators/soundscape/scene';
import { Button } from '../../../../controls/button';
import { Select } from '../../../../controls/choices';
import { ParameterControl } from '../../../parameters/parameter-control';
import { chosenSource, chosenZone, LISTENER, without, type Chosen } from '../chosen';
import type { Editing } from '../use-scene';
import { Row } from './fields';
import { END_NAMES, PathForm } from './path-form';
import { SourceForm } from './source-form';
import { ZoneForm } from './zone-form';

const LISTENER_ROWS = ['X', 'Y', 'Z', 'Yaw', 'Pitch', 'Roll'];

const keyOf = ({ kind, id = '' }: Chosen): string => `${kind} ${id}`;

function ListenerForm({ walks }: { walks: boolean }): ReactElement {
  return (
    <>
      {walks && <ParameterControl address="listener/walk" />}
      {LISTENER_ROWS.map((name) => (
        <Row key={name} name={name}>
          <ParameterControl address={`listener/${name.toLowerCase()}`} />
        </Row>
      ))}
      <p className="dim">
        In the view, the arrow keys move whatever is chosen, Page Up and Page Down raise and lower it, and Q and E turn
        the listener.
      </p>
    </>
  );
}

function WalkForm({ walk, editing }: { walk: Walk; editing: Editing }): ReactElement {
  return (
    <>
      <ParameterControl address="listener/walk" />
      <Row name="At its end">
        <Select
          label="At its end"
          value={walk.end}
          options={END_NAMES}
          onChange={(end) => editing.change({ ...editing.settings.scene, walk: { ...walk, end } })}
        />
      </Row>
      <PathForm path={walk.path} editing={editing} />
    </>
  );
}

/** Everything about what is chosen. Its list reaches what the view cannot show, and serves the keyboard. */
export function Inspector({ editing }: { editing: Editing }): ReactElement {
  const { settings, chosen, choose, change } = editing;
  const { scene } = settings;
  const [source, zone] = [chosenSource(scene, chosen), chosenZone(scene, chosen)];
  const all: [Chosen, string][] = [
    [LISTENER, 'Listener'],
    ...(scene.walk ? [[{ kind: 'walk' }, 'Walk'] satisfies [Chosen, string]] : []),
    ...scene.zones.map(({ id, name }): [Chosen, string] => [{ kind: 'zone', id }, `Zone: ${name || id}`]),
    ...scene.sources.map(({ id, name }): [Chosen, string] => [{ kind: 'source', id }, name || id]),
  ];
  return (
    <section className="scape-inspector" aria-label="Inspector">
      <header>
        <Select
          label="Chosen"
          value={keyOf(chosen)}
          options={all.map(([one, name]) => [keyOf(one), name] as const)}
          onChange={(key) => choose(all.find(([one]) => keyOf(one) === key)?.[0] ?? LISTENER)}
        />
        <Button
          look="quiet"
          icon={Trash2}
          label="Delete it"
          disabled={chosen.kind === 'listener'}
          onClick={() => change(without(scene, { ...chosen, point: undefined }))}
        />
      </header>
      <div key={keyOf(chosen)}>
        {chosen.kind === 'listener' && <ListenerForm walks={scene.walk !== undefined} />}
        {chosen.kind === 'walk' && scene.walk && <WalkForm walk={scene.walk} editing={editing} />}
        {zone && <ZoneForm {...{ zone, editing }} />}
        {source && <SourceForm {...{ source, editing }} />}
      </div>
    </section>
  );
}
