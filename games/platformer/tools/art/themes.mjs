// Each list of colours goes from light to dark, but a sky's from top to bottom.
export const THEMES = {
  meadow: {
    turf: ['#c4ec62', '#72c44a', '#3a8f4c'],
    soil: ['#b9805a', '#94593f', '#734234', '#5a322f'],
    water: ['#e4fbff', '#58c4ec', '#3a8fd6'],
    bloom: ['#fff3dc', '#ff8fb0'],
    sky: ['#5a9fe0', '#6fb2e8', '#8cc6ee', '#b0d8ee', '#d6e4e2', '#fae8c8', '#ffdcae'],
    far: ['#f4f0f0', '#a9bce0', '#92a6d6'],
    middle: ['#9ccfb0', '#7dbaa6'],
    near: ['#66ab88', '#4f937e', '#417c74'],
  },
  cave: {
    turf: ['#9ff5dc', '#45bfb0', '#2b7f94'],
    soil: ['#7d70ad', '#5c5090', '#463b73', '#352b5c'],
    water: ['#ffe9a0', '#ff9040', '#e04a3a'],
    bloom: ['#ffd8ff', '#d070f0'],
    sky: ['#0f0d24', '#14132f', '#191c3d', '#1d284b', '#1f3558', '#214463', '#23546c'],
    far: ['#2a4570', '#243a62', '#203256'],
    middle: ['#232c54', '#1d2447'],
    near: ['#211f47', '#191838', '#14132d'],
  },
  peak: {
    turf: ['#ffffff', '#d8e8fc', '#9cb4e4'],
    soil: ['#8c94b8', '#666d99', '#4d527d', '#3b3e66'],
    water: ['#e4fbff', '#5a8fe0', '#3a58b0'],
    bloom: ['#e4fbff', '#70c8f5'],
    sky: ['#100e30', '#171542', '#201d55', '#2c2668', '#3f307a', '#5a3c88', '#7d4c92'],
    far: ['#b4b4e8', '#544f9c', '#433e86'],
    middle: ['#3b3a7d', '#302f6b'],
    near: ['#6d74b4', '#24265a', '#1d1e4a'],
  },
};
