/** Everything that a program can read from an atlas, as plain JSON. */
export function describeAtlas(atlas) {
  const frames = atlas.frames.map(({ source, width, height, region, turned, box, pivotX, pivotY }, index) => {
    const page = [source.width, source.height, source.density, source.pixelArt];
    return { name: atlas.frameNames[index], page, width, height, region, turned, box, pivotX, pivotY };
  });
  const animations = [...atlas.animations.values()].map(({ name, frames, durations, duration, next }) => [
    name,
    { frames, durations, duration, next },
  ]);
  const { key, rate, pages, slices } = atlas;
  const named = { animations: Object.fromEntries(animations), slices: Object.fromEntries(slices) };
  return JSON.parse(JSON.stringify({ key, rate, pages: pages.length, frames, ...named }));
}
