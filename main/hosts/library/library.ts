/** The entry point for scripts. spindrift.d.ts declares it. */
export { InputError } from '../../../core/base/input-error';
export { editEvents } from './edit-events';
export { generateEvents } from './generate-events';
export { renderEvents } from './render-events';
export { saveEvents } from './save-events';
