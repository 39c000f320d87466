import { ArrowDown, ArrowUp, Copy, Plus, Trash2 } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import {
  MOST_ACTIONS,
  MOST_SCENES,
  SCENE_DENSITY,
  sceneLabel,
  WEIGHT,
  type Scene,
  type SceneList,
} from '../../../../core/generators/guitar-piece/score';
import {
  weightOf,
  withNewAction,
  withoutAction,
  withScene,
  withWeight,
} from '../../../../core/generators/guitar-piece/score-edits';
import { FRACTION } from '../../../../core/generators/kits/agents/parameters';
import { Button } from '../../../controls/button';
import { Switch } from '../../../controls/choices';
import { NumberField } from '../../../controls/number-field';
import { TextField } from '../../../controls/text-field';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { ActionForm, type ScorePart } from './action-form';

function SceneList({
  score,
  index,
  edit,
  choose,
  current,
}: ScorePart & { choose(index: number): void; current?: number }): ReactElement {
  const { scenes } = score;
  function rearrange(changed: readonly Scene[], chosen: number): void {
    edit({ ...score, scenes: changed });
    choose(chosen);
  }
  const moveTo = (to: number): void => rearrange(scenes.with(index, scenes[to]).with(to, scenes[index]), to);
  return (
    <section className="scene-list">
      <header>
        <h3 className="heading grow">Scenes</h3>
        <Button
          icon={ArrowUp}
          look="quiet"
          label="Move the scene up"
          disabled={index === 0}
          onClick={() => moveTo(index - 1)}
        />
        <Button
          icon={ArrowDown}
          look="quiet"
          label="Move the scene down"
          disabled={index === scenes.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <Button
          icon={Copy}
          look="quiet"
          label="Add a copy of the scene"
          disabled={scenes.length === MOST_SCENES}
          onClick={() => rearrange(scenes.toSpliced(index, 0, scenes[index]), index + 1)}
        />
        <Button
          icon={Trash2}
          look="quiet"
          label="Remove the scene"
          disabled={scenes.length === 1}
          onClick={() => rearrange(scenes.toSpliced(index, 1), index)}
        />
      </header>
      <div role="group" aria-label="Scenes">
        {scenes.map((_, each) => (
          <Button
            key={each}
            look="quiet"
            pressed={each === index}
            aria-current={each + 1 === current}
            onClick={() => choose(each)}
          >
            <span className="clipped">{sceneLabel(score, each)}</span>
          </Button>
        ))}
      </div>
    </section>
  );
}

function SceneValues({ score, index, edit }: ScorePart): ReactElement {
  const scene = score.scenes[index];
  const set = (changes: Partial<Scene>, gesture?: string): void => edit(withScene(score, index, changes), gesture);
  return (
    <div className="scene-values">
      <TextField label="Name of the scene" value={scene.name} onChange={(name) => set({ name })} />
      <Switch label="Record" value={scene.record} onChange={(record) => set({ record })} />
      {(['chance', 'duck', 'density'] as const).map((name) => (
        <NumberField
          key={name}
          label={`Scene ${name}`}
          prefix={name}
          value={scene[name]}
          {...(name === 'density' ? { ...SCENE_DENSITY, step: 0.5 } : { ...FRACTION, step: 0.01 })}
          onChange={(value, gesture) => set({ [name]: value }, gesture)}
        />
      ))}
    </div>
  );
}

/** `current` is the scene that the agents are in, counted from 1. */
export const SceneEditor = memo(function SceneEditor({ current }: { current?: number }) {
  const score = useSetting<SceneList | undefined>('score');
  const change = useChangeSetting();
  const [chosenScene, chooseScene] = useState(0);
  const [chosenAction, chooseAction] = useState(0);
  if (!score) return undefined;
  const { scenes, actions } = score;
  const [index, action] = [Math.min(chosenScene, scenes.length - 1), Math.min(chosenAction, actions.length - 1)];
  const edit = (changed: SceneList, gesture?: string): void => change('score', changed, gesture);
  return (
    <div className="scene-editor">
      <SceneList {...{ score, index, edit, current }} choose={chooseScene} />
      <section>
        <SceneValues {...{ score, index, edit }} />
        <header>
          <h3 className="heading grow">Actions</h3>
          <Button
            icon={Plus}
            look="quiet"
            label="Add an action"
            disabled={actions.length === MOST_ACTIONS}
            onClick={() => {
              edit(withNewAction(score));
              chooseAction(actions.length);
            }}
          />
          <Button
            icon={Trash2}
            look="quiet"
            label="Remove the action from every scene"
            disabled={action < 0}
            onClick={() => edit(withoutAction(score, action))}
          />
        </header>
        <div className="scene-weights" role="group" aria-label="Actions">
          {actions.map(({ name }, each) => (
            <div key={name}>
              <Button look="quiet" pressed={each === action} onClick={() => chooseAction(each)}>
                <span className="clipped">{name}</span>
              </Button>
              <NumberField
                label={`Weight of ${name}`}
                prefix="weight"
                {...WEIGHT}
                step={0.05}
                value={weightOf(scenes[index], name)}
                onChange={(weight, gesture) => edit(withWeight(score, index, name, weight), gesture)}
              />
            </div>
          ))}
        </div>
      </section>
      {action >= 0 ? (
        <ActionForm {...{ score, edit }} index={action} />
      ) : (
        <p className="empty">Add an action to bias what the agents choose.</p>
      )}
    </div>
  );
});
