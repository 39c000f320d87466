import { useEffect, type ReactElement } from 'react';
import { send, useLink, useStudio } from '../studio/connection';
import { goTo, usePlace } from '../studio/place';
import { MovedGroups } from './faders/group-faders';
import { LearningPrompt } from './learning/learning-prompt';
import { atHand } from './performing';
import { useChoice } from './played';

/** On every page, it points the controllers at what is being worked on. */
export function ControlStatus(): ReactElement {
  const place = usePlace();
  const played = atHand(place, useChoice());
  const linked = useLink((link) => link === 'open');
  useEffect(() => {
    if (linked) send('control.choose', { played });
  }, [linked, played]);
  // A window that is opened or reloaded in mid-performance is wanted for that.
  useEffect(() => {
    if (useStudio.getState().stage.performing) goTo('Stage');
  }, []);
  return (
    <>
      {place.page !== 'Stage' && <MovedGroups />}
      <LearningPrompt />
    </>
  );
}
