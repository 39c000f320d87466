/** Changes to a score that keep its scenes and its actions in agreement. */
import { ACTION_DEFAULTS, type Action, type Scene, type SceneList } from './score';

export function withScene(score: SceneList, index: number, changes: Partial<Scene>): SceneList {
  return { ...score, scenes: score.scenes.with(index, { ...score.scenes[index], ...changes }) };
}

export function weightOf({ actions }: Scene, name: string): number {
  return actions.reduce((sum, { action, weight }) => (action === name ? sum + weight : sum), 0);
}

/** An action of no weight is left out of the scene. */
export function withWeight(score: SceneList, index: number, name: string, weight: number): SceneList {
  const actions = score.actions
    .map(({ name: action }) => ({ action, weight: action === name ? weight : weightOf(score.scenes[index], action) }))
    .filter((weighted) => weighted.weight > 0);
  return withScene(score, index, { actions });
}

/** The scenes follow a new name. */
export function withAction(score: SceneList, index: number, changes: Partial<Action>): SceneList {
  const [before, after] = [score.actions[index], { ...score.actions[index], ...changes }];
  const scenes = score.scenes.map((scene) => ({
    ...scene,
    actions: scene.actions.map((each) => (each.action === before.name ? { ...each, action: after.name } : each)),
  }));
  return { scenes, actions: score.actions.with(index, after) };
}

export function withoutAction(score: SceneList, index: number): SceneList {
  const { name } = score.actions[index];
  const scenes = score.scenes.map((scene) => ({
    ...scene,
    actions: scene.actions.filter(({ action }) => action !== name),
  }));
  return { scenes, actions: score.actions.toSpliced(index, 1) };
}

export function withNewAction(score: SceneList): SceneList {
  const names = score.actions.map(({ name }) => name);
  let number = names.length + 1;
  while (names.includes(`action ${number}`)) number++;
  return { ...score, actions: [...score.actions, { name: `action ${number}`, ...ACTION_DEFAULTS }] };
}
