/** The entry point of the process that holds PortAudio. */
import { hostDevice } from '../../../../native-audio/devices/device-host';
import { loadKernels } from '../../../io/files/kernels';

hostDevice(loadKernels);
