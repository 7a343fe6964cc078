import { Camera as CameraData } from '../../components/camera/camera.js';
import { type Point, screenToLocal, transformPoint } from '../../components/coordinates.js';
import type { WithoutFields } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { toInternal } from '../../engine/internal-world.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { systemOrder } from '../../engine/plugins/system-order.js';
import { aboveZero, check, checkNumbers, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { CameraPose } from '../../systems/camera/camera-pose.js';
import { CameraSystem } from '../../systems/camera/camera-system.js';
import { listCameras } from '../../systems/camera/list-cameras.js';
import { WorldCameraPasses } from '../../systems/camera/world-camera-passes.js';
import { Transform, transformPlugin } from './transform.js';

const cameraPlugin = corePlugin(
  'cameras',
  (installation) => {
    const { world } = installation;
    const [system, passes] = [new CameraSystem(world), new WorldCameraPasses(world)];
    const [transforms, cameras] = [world.registry.store(Transform), world.registry.store(CameraData)];
    world.drawing.cameras = passes;
    // The camera is positioned at once, because a scene's first frame is drawn before its first step.
    cameras.reportsTweens = true;
    installation.attach(cameras, 'onSet', (camera) => {
      if (!transforms.present[camera]) world.add(camera, Transform());
      if (!world.columns(CameraData).settled[camera]) system.updatePosition(camera, 0);
    });
    installation.addSystem(
      'late',
      function moveCameras(_, dt) {
        system.step(dt);
      },
      systemOrder({ after: ['kinora.particles'] }),
    );
    if (!world.drawing.shown) return;
    installation.addSystem('start', function rememberCameras() {
      passes.renderer.savePreviousPoses();
    });
  },
  transformPlugin,
);

export const Camera: WithoutFields<typeof CameraData, 'shakeX' | 'shakeY'> = withPlugin(CameraData, cameraPlugin);

/** The pose of a camera, or of the top scene's first camera. It is undefined if that scene has no camera. */
function poseOf(world: World, camera: Entity | undefined, action: string): CameraPose | undefined {
  const own = toInternal(world);
  if (camera !== undefined) own.requireStore(camera, Camera, action);
  const chosen = camera ?? listCameras(own, own.scenes.depth, [])[0];
  return chosen ? new CameraPose().read(own, chosen) : undefined;
}

/**
 * Shakes a camera by up to `pixels` screen pixels, fading out over `seconds`. It does nothing while a stronger shake is
 * running.
 */
export function shakeCamera(world: World, camera: Entity, pixels: number, seconds: number): void {
  check('shakeCamera: the pixels', pixels, zeroOrMore);
  check('shakeCamera: the time in seconds', seconds, aboveZero);
  if (pixels >= world.get(camera, Camera).shake)
    world.set(camera, Camera, { shake: pixels, shakeDecay: pixels / seconds });
}

/**
 * Converts a screen point, such as the pointer's position, to world coordinates. It uses `camera`, or else the camera
 * that covers that point.
 */
export function screenToWorld(world: World, x: number, y: number, camera?: Entity): Point {
  checkNumbers('screenToWorld', { x, y });
  if (camera === undefined) return screenToLocal(world, 0, x, y);
  return transformPoint((poseOf(world, camera, 'look through') as CameraPose).readMatrix(createAffine()), x, y, true);
}

/** Converts a world point to screen coordinates. It uses `camera`, or else the top scene's first camera. */
export function worldToScreen(world: World, x: number, y: number, camera?: Entity): Point {
  checkNumbers('worldToScreen', { x, y });
  const pose = poseOf(world, camera, 'look through');
  return pose ? transformPoint(pose.readMatrix(createAffine()), x, y) : { x, y };
}

/**
 * Returns the axis-aligned bounding box of a camera's view, in world coordinates. It uses `camera`, or else the top
 * scene's first camera, and ignores shake.
 */
export function viewOf(world: World, camera?: Entity): Rectangle {
  const pose = poseOf(world, camera, 'find the view of');
  if (!pose) return { x: 0, y: 0, ...world.viewport };
  const { x, y, halfExtentX, halfExtentY } = pose;
  return { x: x - halfExtentX, y: y - halfExtentY, width: 2 * halfExtentX, height: 2 * halfExtentY };
}
