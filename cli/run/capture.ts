// What a run loads only when its input is a capture.

export { openCapture } from '../../inputs/capture/open.js';
export { playableCapture } from '../../inputs/capture/playable-capture.js';
export { captureNamesOf } from '../../viewer/capture-names.js';
