import { useContext, useState, type ReactElement } from 'react';
import type { SoundscapeSettings } from '../../../../core/generators/soundscape/parameters';
import { SOUNDSCAPE } from '../../../../core/generators/soundscape/soundscape';
import { clipWithId } from '../../../studio/clips';
import { useStudio } from '../../../studio/connection';
import { EditedClip, useChangeSetting } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { Captioned } from '../launch';
import { LISTENER, stillThere } from './chosen';
import { Inspector } from './inspector/inspector';
import './soundscape.css';
import type { Editing } from './use-scene';
import { SceneView } from './view/scene-view';
import { WordsBar } from './words/words-bar';

export function SoundscapeLaunch(): ReactElement {
  return (
    <div className="launch scape-launch" role="group" aria-label="Launch">
      <Captioned caption="Listening radius" share={0} address="listener/radius" />
      {['doppler', 'air'].map((address) => (
        <div key={address} className="launch-switch">
          <ParameterControl address={address} />
        </div>
      ))}
      <span className="grow" />
      <Captioned caption="Gain" share={0} address="gain" />
    </div>
  );
}

export function SoundscapeBody(): ReactElement | undefined {
  const { id } = useContext(EditedClip);
  const clip = useStudio((state) => clipWithId(state, id));
  const [chosen, choose] = useState(LISTENER);
  const changeSetting = useChangeSetting();
  if (clip?.kind !== 'generator' || clip.generator !== SOUNDSCAPE.name) return undefined;
  const settings = clip.settings as SoundscapeSettings;
  const editing: Editing = {
    settings,
    seed: clip.seed,
    chosen: stillThere(settings.scene, chosen),
    choose,
    change: (scene, gesture) => changeSetting('scene', scene, gesture),
  };
  return (
    <div className="scape">
      <WordsBar key={id} />
      <SceneView editing={editing} />
      <Inspector editing={editing} />
    </div>
  );
}
