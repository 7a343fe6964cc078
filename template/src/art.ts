import { defineParticles, linearGradient, path, radialGradient } from 'kinora';

export const night = path()
  .rect(0, 0, 800, 600)
  .fill(linearGradient(0, 0, 0, 600, ['#0b0d24', '#2a2160', '#b4507c']))
  .circle(650, 130, 130)
  .fill(radialGradient(650, 130, 130, ['#ffe9c455', '#ffe9c400']))
  .circle(650, 130, 38)
  .fill('#fff1d6')
  .svg('M0 500Q110 420 240 490T500 480T800 450V600H0Z')
  .fill('#3a2463')
  .svg('M0 560Q180 500 380 555T800 535V600H0Z')
  .fill('#1b1440');

export const saucer = path()
  .ellipse(0, -10, 21, 18)
  .fill(linearGradient(0, -28, 0, 0, ['#e3fdff', '#4fc3e8']))
  .ellipse(0, 4, 46, 14)
  .fill(linearGradient(0, -10, 0, 18, ['#ffffff', '#8288c4']))
  .circle(-26, 5, 3.5)
  .fill('#ff6b9a')
  .circle(0, 9, 3.5)
  .fill('#ffd75e')
  .circle(26, 5, 3.5)
  .fill('#ff6b9a');

export const star = path()
  .circle(0, 0, 32)
  .fill(radialGradient(0, 0, 32, ['#ffd75e77', '#ffd75e00']))
  .star(0, 0, 16, 5, 8)
  .fill('#ffd75e')
  .stroke('#fff4c2', { width: 2, join: 'round' });

export const rock = path()
  .polygon([-20, -6, -10, -19, 9, -20, 21, -5, 16, 14, -1, 21, -17, 13])
  .fill(linearGradient(-20, -20, 20, 20, ['#9a8794', '#4a3c58']))
  .stroke('#ff7a6b', { width: 2.5, join: 'round' })
  .circle(-6, -5, 5)
  .fill('#4a3c58')
  .circle(8, 7, 3)
  .fill('#3a2f47');

export const sparks = defineParticles({ lifetime: [0.3, 0.7], speed: [80, 260], gravityY: 300, size: [20, 0] });

export const twinkles = defineParticles({
  lifetime: [2, 4],
  shape: { width: 800, height: 420 },
  size: [0, 9, 0],
  alpha: 0.7,
  space: 'local',
});

export const dimmer = path().rect(0, 0, 800, 600).fill('#0b0d24bb');

export const font = (size: number): string => `bold ${size}px system-ui, sans-serif`;
