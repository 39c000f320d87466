import { KeyboardMusic } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Target } from '../../../core/piece/mappings/mapping';
import { Button } from '../../controls/button';
import { toggleLearning, useIsLearning } from './use-learning';

export function LearnButton({ target, name }: { target: Target; name: string }): ReactElement {
  return (
    <Button
      look="quiet"
      icon={KeyboardMusic}
      label={`Learn ${name}`}
      title="MIDI learn: press this, then move a control"
      pressed={useIsLearning(target)}
      onClick={() => toggleLearning(target)}
    />
  );
}
