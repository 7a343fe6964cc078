import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { ListedMesh } from '../../engine/meshes/listed-mesh.js';
import type { WebglMeshes } from '../../engine/meshes/mesh-renderers.js';
import { BACKDROP_UNIT, linkProgram } from '../webgl/program.js';
import { MESH_VERTEX_SHADER, meshFragmentShader, VECTOR_COUNT } from './mesh-shaders.js';
import { NEAREST_BIAS, readUniforms, shownTextureOf, UNIFORM_COUNT } from './mesh-uniforms.js';

interface MeshProgram {
  readonly handle: WebGLProgram;
  readonly numbers: WebGLUniformLocation | null;
  readonly mode: WebGLUniformLocation | null;
}

interface MeshBuffers {
  readonly vertexArray: WebGLVertexArrayObject;
  /** The positions, the texture coordinates and the colours. */
  readonly attributes: readonly WebGLBuffer[];
  revision: number;
  layoutRevision: number;
}

/** Draws each mesh with one call. Its resources are lost with the context, like those of the batcher that owns it. */
export class WebglMeshPainter implements WebglMeshes {
  readonly #gl: WebGL2RenderingContext;
  readonly #programs = new Map<string | undefined, MeshProgram>();
  /** The browser deletes the buffers of a mesh that has been garbage collected. */
  readonly #buffers = new WeakMap<ListedMesh, MeshBuffers>();
  readonly #uniforms = new Float64Array(UNIFORM_COUNT);
  readonly #numbers = new Float32Array(4 * VECTOR_COUNT);

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#numbers[UNIFORM_COUNT + 3] = 2 ** -Math.min(gl.getParameter(gl.SUBPIXEL_BITS), 8);
  }

  draw(list: QuadList, record: number, isOffscreen: boolean, finish: string | undefined): void {
    const gl = this.#gl;
    const mesh = readUniforms(this.#uniforms, list, record);
    const { region, source } = shownTextureOf(mesh);
    const numbers = this.#numbers;
    numbers.set(this.#uniforms);
    numbers[UNIFORM_COUNT] = list.width;
    numbers[UNIFORM_COUNT + 1] = isOffscreen ? -list.height : list.height;
    numbers[UNIFORM_COUNT + 2] = list.isSmooth(mesh) ? 0 : NEAREST_BIAS;
    numbers[UNIFORM_COUNT + 4] = region.x;
    numbers[UNIFORM_COUNT + 5] = region.y;
    numbers[UNIFORM_COUNT + 6] = source.width;
    numbers[UNIFORM_COUNT + 7] = source.height;
    const program = this.#programs.get(finish) ?? this.#createProgram(finish);
    gl.useProgram(program.handle);
    gl.uniform4fv(program.numbers, numbers);
    if (program.mode) gl.uniform1i(program.mode, list.blends[list.words[record * QUAD_WORDS + TEXTURE_WORD]]);
    this.#bind(mesh);
    gl.drawElements(gl.TRIANGLES, 3 * mesh.triangleCount, gl.UNSIGNED_INT, 0);
    gl.bindVertexArray(null);
  }

  /** Binds a mesh's vertex array, and uploads what has changed. */
  #bind(mesh: ListedMesh): void {
    const gl = this.#gl;
    const buffers = this.#buffers.get(mesh) ?? this.#createBuffers(mesh);
    const { attributes } = buffers;
    gl.bindVertexArray(buffers.vertexArray);
    if (buffers.revision !== mesh.revision) this.#upload(attributes[0], mesh.positions);
    if (buffers.layoutRevision !== mesh.layoutRevision) {
      this.#upload(attributes[1], mesh.uvs);
      this.#upload(attributes[2], mesh.colors);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, mesh.indices, gl.DYNAMIC_DRAW);
    }
    buffers.revision = mesh.revision;
    buffers.layoutRevision = mesh.layoutRevision;
  }

  #upload(buffer: WebGLBuffer, data: ArrayBufferView): void {
    const gl = this.#gl;
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.DYNAMIC_DRAW);
  }

  #createBuffers(mesh: ListedMesh): MeshBuffers {
    const gl = this.#gl;
    const vertexArray = gl.createVertexArray();
    gl.bindVertexArray(vertexArray);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    const attributes = [gl.FLOAT, gl.FLOAT, gl.UNSIGNED_BYTE].map((type, location) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, type === gl.FLOAT ? 2 : 4, type, type !== gl.FLOAT, 0, 0);
      return buffer;
    });
    const buffers = { vertexArray, attributes, revision: -1, layoutRevision: -1 };
    this.#buffers.set(mesh, buffers);
    return buffers;
  }

  #createProgram(finish: string | undefined): MeshProgram {
    const gl = this.#gl;
    const handle = linkProgram(gl, MESH_VERTEX_SHADER, meshFragmentShader(finish));
    gl.uniform1i(gl.getUniformLocation(handle, 'backdrop'), BACKDROP_UNIT);
    const [numbers, mode] = ['numbers', 'mode'].map((name) => gl.getUniformLocation(handle, name));
    this.#programs.set(finish, { handle, numbers, mode });
    return { handle, numbers, mode };
  }
}
