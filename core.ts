// All that `kinora` exports except the optional plugins. Those import it from here, which avoids an import cycle.

export { readAtlas } from './assets/formats/atlas/saved-atlas.js';
export type { LoadingView } from './assets/loading/scene-files.js';
export type { CellRange } from './assets/tile-maps/cells.js';
export type { LayerTiles, MapLayer, MapObject, MapText } from './assets/tile-maps/map-layer.js';
export type { MapProperties, MapTile, MapValue, TileBox } from './assets/tile-maps/map-tile.js';
export type { TileCells } from './assets/tile-maps/tile-cells.js';
export type { Cell, MapOrientation, TileGrid } from './assets/tile-maps/tile-grid.js';
export type { TileLayout } from './assets/tile-maps/tile-layout.js';
export type { TileFlips, TileMap } from './assets/tile-maps/tile-map.js';
export type { PlacedTile } from './assets/tile-maps/tile-walker.js';
export { Bounds } from './components/bounds.js';
export { CameraLayers } from './components/camera/camera-layers.js';
export { Parallax } from './components/camera/parallax.js';
export { ScreenFixed } from './components/camera/screen-fixed.js';
export { type AxisBinding, type Controls, type ControlsOptions, defineControls } from './components/controls.js';
export {
  localToLocal,
  localToScreen,
  localToWorld,
  type Point,
  screenToLocal,
  worldToLocal,
} from './components/coordinates.js';
export type { ButtonLooks, ButtonState } from './components/events/button.js';
export type { EntityEvent, EntityEvents, EntityPointerEvent, EventType } from './components/events/entity-event.js';
export type { TextRun } from './components/graphics/text.js';
export {
  childIndex,
  clone,
  contains,
  despawnChildren,
  findByName,
  sortChildren,
  swapChildren,
} from './components/hierarchy.js';
export { type InputReader, readInput } from './components/input-reader.js';
export { type ShortWay, shortWay } from './components/motion/field-changes.js';
export { MotionPaused } from './components/motion/motion-paused.js';
export type { RepeatOptions } from './components/motion/repetition.js';
export type {
  AlongOptions,
  ComponentTweenBuilder,
  ObjectTweenBuilder,
  ObjectTweenGoals,
  TweenGoals,
} from './components/motion/tween-builder.js';
export { Name } from './components/name.js';
export { SoundBus } from './components/sound/sound-bus.js';
export { SoundListener } from './components/sound/sound-listener.js';
export { defineTimeline } from './components/timeline/define-timeline.js';
export type { Timeline } from './components/timeline/timeline.js';
export type {
  Moment,
  TimelineBuilder,
  TimelineChildOptions,
  TimelineNestOptions,
  TimelineTarget,
  TimelineTweenOptions,
} from './components/timeline/timeline-builder.js';
export type { Callback } from './components/timer.js';
export { Asset } from './engine/asset.js';
export type { AssetFile, AssetFormat, AssetMaker, AssetTask, XmlElement } from './engine/assets/asset-file.js';
export type {
  AssetEntry,
  AssetList,
  AssetOptions,
  AssetType,
  RequestOptions,
  RequestParameters,
} from './engine/assets/asset-options.js';
export type { AssetByType, AssetFor, Assets } from './engine/assets/asset-types.js';
export {
  type CreateLoaderOptions,
  LoadError,
  type Loader,
  type LoaderEvents,
  type LoaderOptions,
  type LoadFailure,
  type LoadItem,
  type LoadProgress,
} from './engine/assets/loader.js';
export type { Font, FontFaceInfo, Video } from './engine/assets/media.js';
export type { SoundAssetOptions } from './engine/assets/sound-options.js';
export type { AnimationOptions, AtlasAnimation, FrameName } from './engine/atlas/animation-clip.js';
export type { Atlas } from './engine/atlas/atlas.js';
export {
  type AtlasFrameOptions,
  type AtlasOptions,
  defineAtlas,
} from './engine/atlas/define-atlas.js';
export type { GridOptions } from './engine/atlas/grid.js';
export type { AtlasSlice, SliceKey } from './engine/atlas/slices.js';
export type { BlendMode } from './engine/drawing/blend.js';
export type { Group, GroupShadow } from './engine/drawing/group.js';
export type { Frame, FrameVisitor, Placement, Quad, Renderer, Triangles } from './engine/drawing/renderer.js';
export type { Drawable, FrameOptions, Texture, TextureSource } from './engine/drawing/texture.js';
export type { Ease } from './engine/easing/curve.js';
export { ease } from './engine/easing/ease.js';
export { makeEase } from './engine/easing/make-ease.js';
export type { AbsentComponent, ComponentOptions, WithoutFields } from './engine/ecs/component.js';
export {
  type AnyComponent,
  type Changes,
  type Columns,
  type Component,
  type ComponentValue,
  defineComponent,
  type Fields,
  not,
  type Values,
} from './engine/ecs/component.js';
export type { Handle } from './engine/ecs/entities.js';
export type { RefOptions } from './engine/ecs/fields.js';
export {
  bool,
  color,
  type Entity,
  entity,
  type Field,
  f32,
  f64,
  i32,
  ref,
  string,
  u8,
  u32,
} from './engine/ecs/fields.js';
export type { HashInput } from './engine/ecs/hasher.js';
export { Emitter, type ListenOptions } from './engine/emitter.js';
export { blurFilter } from './engine/filters/blur.js';
export { colorMatrixFilter } from './engine/filters/color-matrix.js';
export type { Filter, PixelPlace, Pixels } from './engine/filters/filter.js';
export type {
  Uniform,
  UniformFields,
  UniformTypeOf,
  UniformTypes,
  UniformValues,
} from './engine/filters/shader/uniform-types.js';
export type { BaseGame, GameEvents, GameStats } from './engine/game/game.js';
export type { BaseGameOptions } from './engine/game/options.js';
export type { Rectangle } from './engine/geometry/box.js';
export type { PathReceiver } from './engine/geometry/outline.js';
export {
  type Gradient,
  type GradientStops,
  type ImagePattern,
  imagePattern,
  linearGradient,
  type Paint,
  type PatternOptions,
  radialGradient,
} from './engine/geometry/paint.js';
export { type CornerRadii, type Path, path } from './engine/geometry/path.js';
export type { FillRule, PathLayer } from './engine/geometry/path-layer.js';
export type { PathStroke } from './engine/geometry/stroke-area.js';
export type { GameInput, StampedInput } from './engine/input/input-event.js';
export type { InputSender } from './engine/input/input-queue.js';
export type { Color } from './engine/maths/color.js';
export { exp, log, pow } from './engine/maths/exponentials.js';
export { clamp, hypot, lerp } from './engine/maths/scalars.js';
export { acos, asin, atan, atan2, cos, sin, tan } from './engine/maths/trigonometry.js';
export type { GridGeometryOptions, MeshGeometryOptions } from './engine/meshes/create-geometry.js';
export type { MeshGeometry } from './engine/meshes/mesh-geometry.js';
export { bendRope } from './engine/meshes/rope.js';
export type { Plugin } from './engine/plugins/plugin.js';
export type { Recording } from './engine/recording/recording.js';
export {
  defineScene,
  type Scene,
  type SceneOptions,
  type Scenes,
} from './engine/scenes/scene.js';
export type { Interrupt, Sound, SoundSprite } from './engine/sound.js';
export { defineSave, type Save } from './engine/storage/save.js';
export type { StorageArea } from './engine/storage/storage-host.js';
export type { BitmapFont, BitmapFontOptions, Glyph } from './engine/text/bitmap-font.js';
export type { TextAlign, TextBaseline, TextDirection, TextSize } from './engine/text/block.js';
export { defineBitmapFont } from './engine/text/define-bitmap-font.js';
export type { TextLayout, TextPiece } from './engine/text/lay-out-text.js';
export type { Snapshot, System, World } from './engine/world.js';
export {
  type AtlasBuilder,
  type AtlasBuilderOptions,
  type BakeFrameOptions,
  type BakeTimelineOptions,
  createAtlasBuilder,
} from './platform/baking/atlas-builder.js';
export type { FrameSource } from './platform/baking/frame-source.js';
export type { BuildInSlicesOptions } from './platform/baking/run-in-slices.js';
export { saveAtlas } from './platform/baking/save-atlas.js';
export type { BakePlaybackOptions } from './platform/baking/timeline-frames.js';
export type { CaptureOptions } from './platform/browser/capture.js';
export { createGame, type Game } from './platform/browser/create-game.js';
export { createLoader } from './platform/browser/files/create-loader.js';
export type { LoadingScreen } from './platform/browser/files/loading-screen.js';
export type { GameOptions } from './platform/browser/game-options.js';
export type { TextureFromOptions, TextureInput } from './platform/browser/live-texture.js';
export { type SoundSupport, soundSupport } from './platform/browser/sound/sound-support.js';
export { textureFrom } from './platform/browser/texture-from.js';
export { createRenderTexture } from './platform/create-render-texture.js';
export {
  Bloom,
  ColorLookup,
  Displacement,
  Dissolve,
  Glow,
  Outline,
  Pixelate,
  Vignette,
  Wipe,
} from './platform/filter-components.js';
export { gridGeometry, meshGeometry, ropeGeometry, Trail } from './platform/meshes.js';
export {
  Accessible,
  Blend,
  Blur,
  Button,
  Cache,
  Camera,
  ColorAdjust,
  Filters,
  HtmlElement,
  Mask,
  NineSlice,
  Shadow,
  Shape,
  Text,
  TilingSprite,
} from './platform/page-components.js';
export { type ShaderFilter, type ShaderFilterOptions, shaderFilter } from './platform/shader-filter.js';
export { boundsOf } from './plugins/core/bounds.js';
export { screenToWorld, shakeCamera, viewOf, worldToScreen } from './plugins/core/camera.js';
export { SolidFill } from './plugins/core/effects.js';
export {
  defineEvent,
  type EntityListener,
  type EntityListenOptions,
  type EventKind,
  type EventOf,
  emit,
  off,
  on,
} from './plugins/core/events/listeners.js';
export { entitiesAt, entityAt } from './plugins/core/events/picking.js';
export { Draggable, Pickable } from './plugins/core/events/pointer.js';
export { BitmapText } from './plugins/core/graphics/bitmap-text.js';
export { Mesh } from './plugins/core/graphics/mesh.js';
export { Sprite } from './plugins/core/graphics/sprite.js';
export { measureText } from './plugins/core/graphics/text.js';
export { Input } from './plugins/core/input.js';
export { Matrix } from './plugins/core/matrix.js';
export { Animation, playAnimation, stopAnimation } from './plugins/core/motion/animation.js';
export { type PlayTimelineOptions, playTimeline, timelineOf } from './plugins/core/motion/timeline.js';
export {
  type ObjectTweenChain,
  stopTweens,
  Tween,
  type TweenChain,
  type TweenOptions,
  tween,
} from './plugins/core/motion/tween.js';
export { announce } from './plugins/core/page.js';
export {
  clearTexture,
  type DrawToTextureOptions,
  drawToTexture,
  fadeTexture,
  type RenderTextureOptions,
  RenderToTexture,
} from './plugins/core/render-textures.js';
export { readSave, writeSave } from './plugins/core/saves.js';
export { Audio } from './plugins/core/sound/audio.js';
export { type PlaySoundOptions, playSound } from './plugins/core/sound/play-sound.js';
export {
  busOf,
  fadeSound,
  readSound,
  type SoundReading,
  type StopSoundOptions,
  stopSound,
  stopSounds,
} from './plugins/core/sound/sound-controls.js';
export { after, type EveryOptions, every, type TimerHandle, type TimerOptions } from './plugins/core/timer.js';
export { Transform } from './plugins/core/transform.js';
export type { TweenControls } from './systems/motion/tween-controls.js';
export type { TimelinePlayer } from './systems/timeline/timeline-player.js';
