// AssemblyScript, compiled to WebAssembly SIMD. ../kernels.ts says what each function does.
export { encode, peak } from './encode';
export { equalise } from './equalise';
export { convolve, polyphase } from './filter';
export { clear, copy, mixFour, mixOne, mixProduct, mixRamp, mixRamps, ramp } from './mix';
export { absorb, shade } from './one-pole';
export { resample, setInterpolator } from './resample';
