// The content of an Aseprite file, with its pixels still compressed.

/** A rectangle of pixels or tiles. */
export interface Block {
  /** Where the block is in the file, for errors. */
  readonly location: string;
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  readonly isCompressed: boolean;
}

/** The bits of a tile's 32-bit value. */
export interface TileMasks {
  readonly id: number;
  readonly flipX: number;
  readonly flipY: number;
  readonly flipDiagonal: number;
}

/** The content of one layer in one frame. */
export interface Cel {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** How many layers later the cel is drawn. */
  readonly zIndex: number;
  readonly block: Block;
  /** Set if the block holds tiles. */
  readonly masks?: TileMasks;
}

export interface Layer {
  readonly index: number;
  readonly name: string;
  readonly parent: Layer | undefined;
  readonly isGroup: boolean;
  /** False for a reference layer, and for a layer that is hidden or in a hidden group. */
  readonly isVisible: boolean;
  readonly isBackground: boolean;
  readonly blendMode: number;
  readonly opacity: number;
  readonly tilesetId: number | undefined;
}

export interface Tileset {
  readonly tileHeight: number;
  /** All the tiles in one column. It is undefined if they are in another file. */
  readonly block: Block | undefined;
}

export interface Frame {
  /** In milliseconds. */
  readonly duration: number;
  /** By layer index. */
  readonly cels: Map<number, Cel>;
  /** 256 colours as RGBA. */
  palette: Uint8Array;
}

export interface Sprite {
  readonly width: number;
  readonly height: number;
  /** 1 for indexed colour, 2 for greyscale and 4 for RGBA. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  readonly hasLayerOpacity: boolean;
  /** Whether each group is composited by itself, and then drawn with its own opacity and blend mode. */
  readonly composesGroups: boolean;
  readonly layers: Layer[];
  readonly tilesets: Map<number, Tileset>;
  readonly frames: Frame[];
  /** Tags and slices have the structure of Aseprite's JSON export, so that one reader interprets both. */
  readonly tags: object[];
  readonly slices: object[];
}
