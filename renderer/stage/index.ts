import './stage.css';

export { Flight, type Pose } from './flight';
export { figureIn, Puppet } from './puppet';
export { DEFAULT_SCENERY, type Scene, sceneNow, useScene } from './scene';
export { burst, jolt, type Point, ripple, slash } from './sparks';
export { Stage } from './stage';
