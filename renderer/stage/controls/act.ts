import type { StageAction } from '../../../core/performance/actions';
import { send } from '../../studio/connection';

export const act = (action: StageAction): void => send('control.act', { action });
