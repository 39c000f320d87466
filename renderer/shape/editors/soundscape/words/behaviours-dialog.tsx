import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { quoted } from '../../../../../core/base/text/wording';
import { ownBehaviours, shippedBehaviour } from '../../../../../core/composers/words/composing/behaviour-list';
import { PLAIN, type Behaviour } from '../../../../../core/composers/words/composing/behaviours';
import { Button } from '../../../../controls/button';
import { Dialog, showDialog } from '../../../../controls/dialog';
import { call } from '../../../../studio/connection';
import { BehaviourForm } from './behaviour-form';

function BehavioursDialog({ kept, close }: { kept: readonly Behaviour[]; close(): void }): ReactElement {
  const [list, setList] = useState(kept);
  const [at, setAt] = useState(0);
  const [fault, setFault] = useState('');
  const behaviour = list[at];
  const shipped = shippedBehaviour(behaviour.name);
  const changed = new Set(ownBehaviours(list).map(({ name }) => name));
  const isTaken = (name: string): boolean => list.some((other) => other.name.toLowerCase() === name.toLowerCase());

  function change(changes: Partial<Behaviour>): void {
    const clashes = changes.name !== undefined && changes.name !== behaviour.name && isTaken(changes.name);
    setFault(clashes ? `There is a behaviour named ${quoted(changes.name ?? '')} already. Use another name.` : '');
    if (!clashes) setList((now) => now.with(at, { ...now[at], ...changes }));
  }

  function add(): void {
    let number = 1;
    while (isTaken(`mine ${number}`)) number++;
    setList([{ ...PLAIN, name: `mine ${number}` }, ...list]);
    setAt(0);
  }

  const save = (): Promise<void> =>
    call('words.setBehaviours', { behaviours: list }).then(close, (error: Error) => setFault(error.message));

  return (
    <Dialog
      title="Behaviours"
      width={680}
      onClose={close}
      buttons={
        <>
          <Button icon={Plus} onClick={add}>
            Add
          </Button>
          {shipped ? (
            <Button disabled={!changed.has(shipped.name)} onClick={() => change(shipped)}>
              Reset
            </Button>
          ) : (
            <Button look="danger" onClick={() => setList(list.toSpliced(at, 1))}>
              Remove
            </Button>
          )}
          <span className="grow" />
        </>
      }
      cancel="Cancel"
      primary={{ label: 'Save', run: save }}
    >
      <div className="words-behaviours">
        <select
          className="field"
          aria-label="Behaviour"
          size={10}
          value={at}
          onChange={({ target }) => setAt(target.selectedIndex)}
        >
          {list.map(({ name }, index) => (
            <option key={name} value={index}>
              {changed.has(name) ? `${name} •` : name}
            </option>
          ))}
        </select>
        <BehaviourForm {...{ behaviour, change }} />
      </div>
      <p className={fault ? 'words-warning' : 'dim'}>{fault || 'Changes apply to the next scene that you compose.'}</p>
    </Dialog>
  );
}

export async function editBehaviours(): Promise<void> {
  const kept = await call('words.behaviours');
  await showDialog((close) => <BehavioursDialog kept={kept} close={() => close()} />);
}
