import { defineScene } from 'kinora';

export const library = defineScene({
  assets: {
    valley: { src: 'assets/valley.webp', density: 2 },
    balloon: { src: 'assets/balloon.webp', density: 2 },
    lantern: { src: 'assets/lantern.png', density: 2 },
    cloud: { src: 'assets/cloud.png', density: 2 },
    flag: { src: 'assets/flag.webp', density: 2 },
    carp: { src: 'assets/carp.webp', density: 2 },
    cobbles: 'assets/cobbles.webp',
    cobbleNormals: 'assets/cobble-normals.webp',
    ripples: 'assets/ripples.png',
    teal: 'assets/teal.png',
    sepia: 'assets/sepia.png',
    thermal: 'assets/thermal.png',
    chart: 'assets/chart.png',
    unfilteredChart: { src: 'assets/chart.png', pixelArt: true },
  },
});
