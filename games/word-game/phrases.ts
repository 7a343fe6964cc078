/** Each entry is a hint and a phrase. A slash starts a second row, and no row has over 12 characters. */
export const PHRASES = [
  ['Something easy', 'A PIECE/OF CAKE'],
  ['Hardly ever', 'ONCE IN A/BLUE MOON'],
  ['Feeling ill', 'UNDER THE/WEATHER'],
  ['Start a conversation', 'BREAK/THE ICE'],
  ['Give away a secret', 'SPILL THE/BEANS'],
  ['Very happy', 'OVER THE/MOON'],
  ['In the night sky', 'SHOOTING/STAR'],
  ['At the seaside', 'MESSAGE IN/A BOTTLE'],
  ['For breakfast', 'SCRAMBLED/EGGS'],
  ['A game for children', 'HIDE AND/SEEK'],
  ['Hard to find', 'NEEDLE IN A/HAYSTACK'],
  ['Good advice', 'LOOK BEFORE/YOU LEAP'],
  ['On a map', 'BURIED/TREASURE'],
  ['A way to travel', 'HOT AIR/BALLOON'],
  ['In a storm', 'THUNDER AND/LIGHTNING'],
  ['Not too late', 'IN THE NICK/OF TIME'],
] as const;
