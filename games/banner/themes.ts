export const THEMES = {
  dawn: {
    sky: ['#7ec8f2', '#ffe3c2'],
    sun: '#ffd45e',
    hills: ['#7cc39a', '#3f9877'],
    panel: '#ffffff',
    ink: '#22304a',
    accent: '#d62d5b',
    headline: ['Wake up ', 'above it all'],
    offer: 'An hour over the hills at sunrise, with breakfast where we land.',
  },
  dusk: {
    sky: ['#2a1f5c', '#f0806c'],
    sun: '#ffb86b',
    hills: ['#5a3577', '#2f2153'],
    panel: '#1d1740',
    ink: '#f4efff',
    accent: '#ffc145',
    headline: ['Catch the ', 'last light'],
    offer: 'Rise as the sun goes down, and watch it set a second time.',
  },
} as const;

export type Theme = (typeof THEMES)[keyof typeof THEMES];
