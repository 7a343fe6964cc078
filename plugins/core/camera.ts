import { Camera as CameraData } from '../../components/camera/camera.js';
import { type Point, screenToLocal, transformPoint } from '../../components/coordinates.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Hiding, withFeature } from '../../engine/feature.js';
import { createAffine, type Rectangle } from '../../engine/geometry/box.js';
import { toInternal } from '../../engine/internal-world.js';
import { aboveZero, check, checkNumbers, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { Flattener } from '../../renderers/flattening/flattener.js';
import { CameraPose } from '../../systems/camera/camera-pose.js';
import { CameraSystem } from '../../systems/camera/camera-system.js';
import { listCameras } from '../../systems/camera/list-cameras.js';
import { WorldCameraPasses } from '../../systems/camera/world-camera-passes.js';
import { STEP_ORDER } from '../../systems/order.js';
import { provide } from './provide.js';
import { Transform } from './transform.js';

/** Shows its scene, with the place of its `Transform` in the middle. It adds a `Transform` if there is none. */
export const Camera: Hiding<typeof CameraData, 'shakeX' | 'shakeY'> = withFeature(CameraData, (world) => {
  const [system, passes] = [new CameraSystem(world), new WorldCameraPasses(world)];
  const transforms = world.registry.store(Transform);
  world.drawing.cameras = passes;
  // A fade is drawn as a shape.
  provide(world, { Flattener });
  // At once, so that a scene's first picture, which comes before its first step, is aimed too.
  world.registry.store(CameraData).onWrite = (camera) => {
    if (!transforms.present[camera]) world.add(camera, Transform());
    if (!world.columns(CameraData).settled[camera]) system.updatePosition(camera, 0);
  };
  world.schedule.add(STEP_ORDER.moveCameras, function moveCameras(_, dt) {
    system.step(dt);
  });
  if (!world.drawing.shown) return;
  world.schedule.add(STEP_ORDER.rememberTransforms, function rememberCameras() {
    passes.renderer.savePreviousPoses();
  });
});

/** The pose of a camera, or of the top scene's first. Undefined if that has none. */
function poseOf(world: World, camera: Entity | undefined, action: string): CameraPose | undefined {
  const own = toInternal(world);
  if (camera !== undefined) own.requireStore(camera, Camera, action);
  const chosen = camera ?? listCameras(own, own.scenes.depth, [])[0];
  return chosen ? new CameraPose().read(own, chosen) : undefined;
}

/** Shakes a camera by up to this many of the screen's pixels, dying away over some seconds. A stronger shake goes on. */
export function shakeCamera(world: World, camera: Entity, pixels: number, seconds: number): void {
  check('shakeCamera: the pixels', pixels, zeroOrMore);
  check('shakeCamera: the time in seconds', seconds, aboveZero);
  if (pixels >= world.get(camera, Camera).shake)
    world.set(camera, Camera, { shake: pixels, shakeDecay: pixels / seconds });
}

/** What a point of the screen, such as the pointer's, shows of the world: through a camera, or the one that is there. */
export function screenToWorld(world: World, x: number, y: number, camera?: Entity): Point {
  checkNumbers('screenToWorld', { x, y });
  if (camera === undefined) return screenToLocal(world, 0, x, y);
  return transformPoint((poseOf(world, camera, 'look through') as CameraPose).readMatrix(createAffine()), x, y, true);
}

/** Where a point of the world is shown: by a camera, or by the top scene's first. */
export function worldToScreen(world: World, x: number, y: number, camera?: Entity): Point {
  checkNumbers('worldToScreen', { x, y });
  const pose = poseOf(world, camera, 'look through');
  return pose ? transformPoint(pose.readMatrix(createAffine()), x, y) : { x, y };
}

/** The upright rectangle of the world round all that a camera shows, or the top scene's first does. It ignores shake. */
export function viewOf(world: World, camera?: Entity): Rectangle {
  const pose = poseOf(world, camera, 'find the view of');
  if (!pose) return { x: 0, y: 0, ...world.viewport };
  const { x, y, halfExtentX, halfExtentY } = pose;
  return { x: x - halfExtentX, y: y - halfExtentY, width: 2 * halfExtentX, height: 2 * halfExtentY };
}
