/** Puts a scene on a canvas: by WebGL, or, in a browser without it, pixel by pixel. */
import {
  Color,
  Mesh,
  Triangle,
  Vector3,
  WebGLRenderer,
  type Camera,
  type MeshLambertMaterial,
  type Scene,
} from "three";

type Painter = (scene: Scene, camera: Camera, context: CanvasRenderingContext2D) => void;

/** From the camera's point of view. */
export const LAMP = new Vector3(-0.5, 0.9, 1).normalize();

/** A browser allows few WebGL contexts, so one draws every scene of a page. */
function webGlPainter(): Painter | undefined {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  return (scene, camera, target) => {
    const { width, height } = target.canvas;
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    renderer.render(scene, camera);
    target.drawImage(canvas, 0, 0);
  };
}

/** Its corners are in pixels, and their z is 1 over the distance, which varies linearly across the picture. */
interface Face {
  readonly corners: readonly Vector3[];
  readonly tint: Color;
  readonly opacity: number;
}

/** Of its distance: how far a face is set back for each unit of its material's offset. */
const SET_BACK = 2e-5;

function facesOf(scene: Scene, camera: Camera, { width, height }: HTMLCanvasElement): Face[] {
  const faces: Face[] = [];
  const normal = new Vector3();
  scene.updateMatrixWorld();
  scene.traverseVisible((mesh) => {
    if (!(mesh instanceof Mesh)) return;
    const { position, color } = mesh.geometry.attributes;
    const { opacity, polygonOffsetUnits, color: plain } = mesh.material as MeshLambertMaterial;
    const toCamera = camera.matrixWorldInverse.clone().multiply(mesh.matrixWorld);
    for (let first = 0; first < position.count; first += 3) {
      const [a, b, c] = [0, 1, 2].map((next) =>
        new Vector3().fromBufferAttribute(position, first + next).applyMatrix4(toCamera),
      );
      if (Math.max(a.z, b.z, c.z) >= 0) continue;
      Triangle.getNormal(a, b, c, normal);
      const light = 0.42 + 0.6 * Math.max(0, -Math.sign(normal.dot(a)) * normal.dot(LAMP));
      const tint = color ? new Color().fromBufferAttribute(color, first) : plain.clone();
      const corners = [a, b, c].map((corner) => {
        const nearness = (SET_BACK * polygonOffsetUnits - 1) / corner.z;
        const { x, y } = corner.applyMatrix4(camera.projectionMatrix);
        return corner.set(((1 + x) * width) / 2, ((1 - y) * height) / 2, nearness);
      });
      faces.push({ corners, tint: tint.multiplyScalar(light).convertLinearToSRGB(), opacity });
    }
  });
  return faces;
}

/** Paints the pixels at which a face is nearer than what is there. One that is seen through hides nothing. */
function fill(
  { corners: [a, b, c], tint, opacity }: Face,
  { data, width, height }: ImageData,
  nearest: Float32Array,
): void {
  const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
  const [left, right] = [Math.max(0, Math.ceil(Math.min(a.x, b.x, c.x))), Math.min(width - 1, Math.max(a.x, b.x, c.x))];
  const [top, bottom] = [
    Math.max(0, Math.ceil(Math.min(a.y, b.y, c.y))),
    Math.min(height - 1, Math.max(a.y, b.y, c.y)),
  ];
  const channels = tint.toArray();
  for (let y = top; y <= bottom; y++)
    for (let x = left; x <= right; x++) {
      const toB = ((x - a.x) * (c.y - a.y) - (c.x - a.x) * (y - a.y)) / area;
      const toC = ((b.x - a.x) * (y - a.y) - (x - a.x) * (b.y - a.y)) / area;
      const pixel = y * width + x;
      const nearness = a.z + toB * (b.z - a.z) + toC * (c.z - a.z);
      if (!(toB >= 0 && toC >= 0 && toB + toC <= 1 && nearness > nearest[pixel])) continue;
      if (opacity === 1) nearest[pixel] = nearness;
      const alpha = opacity + ((1 - opacity) * data[4 * pixel + 3]) / 255;
      for (let at = 0; at < 3; at++)
        data[4 * pixel + at] += (opacity / alpha) * (255 * channels[at] - data[4 * pixel + at]);
      data[4 * pixel + 3] = 255 * alpha;
    }
}

const plainPainter: Painter = (scene, camera, context) => {
  const { width, height } = context.canvas;
  if (width * height === 0) return;
  const [image, nearest] = [new ImageData(width, height), new Float32Array(width * height)];
  for (const face of facesOf(scene, camera, context.canvas).sort((a, b) => b.opacity - a.opacity))
    fill(face, image, nearest);
  context.putImageData(image, 0, 0);
};

let painter: Painter | undefined;

export const paint: Painter = (...all) => (painter ??= webGlPainter() ?? plainPainter)(...all);
