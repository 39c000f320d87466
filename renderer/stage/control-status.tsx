import { useEffect, type ReactElement } from 'react';
import { send, useLink } from '../studio/connection';
import { usePlace } from '../studio/place';
import { LearningPrompt } from './learning/learning-prompt';
import { atHand } from './performing';
import { useChoice } from './played';

/** On every page, it points the controllers at what is being worked on. */
export function ControlStatus(): ReactElement {
  const played = atHand(usePlace(), useChoice());
  const linked = useLink((link) => link === 'open');
  useEffect(() => {
    if (linked) send('control.choose', { played });
  }, [linked, played]);
  return <LearningPrompt />;
}
