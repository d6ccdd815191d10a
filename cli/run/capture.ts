// What a run loads only when its input is a capture.
export { mapCapture } from '../../inputs/capture/map-capture.js';
export { openCapture } from '../../inputs/capture/open.js';
export { captureNamesOf } from '../../viewer/capture-names.js';
