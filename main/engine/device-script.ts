import { shippedPath } from '../io/files/package-root';

export const DEVICE_SCRIPT = shippedPath('dist', 'device-worker.js');
