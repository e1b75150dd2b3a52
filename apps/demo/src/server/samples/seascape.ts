import { Canvas, type Colour, colour, mix } from './canvas.ts';
import { encodePng } from './png.ts';
import { seededRandom } from './random.ts';

/** The colours of one time of day, as `0xRRGGBB`. */
export type Palette = readonly [zenith: number, horizon: number, sun: number, land: number];

/** What to paint. The same order always gives the same picture. */
export interface SeascapeOrder {
  seed: number;
  palette: Palette;
  width: number;
  height: number;
  /** Adds film grain, which also makes the file many times larger. */
  grain?: boolean;
}

interface Scene extends Record<'zenith' | 'horizon' | 'sun' | 'land', Colour> {
  canvas: Canvas;
  random(): number;
  shore: number;
  sunX: number;
}

const RIDGES = 4;
const WHITE = colour(0xfffaf0);
const FUNNEL = colour(0xf2622e);

function paintSky({ canvas, random, shore, sunX, zenith, horizon, sun }: Scene): void {
  const sunY = shore * (0.3 + random() * 0.2);
  const radius = canvas.height * (0.055 + random() * 0.04);
  for (let y = 0; y < shore; y++) {
    canvas.line(y, 0, canvas.width, mix(zenith, horizon, Math.min(1, (y / shore) * 1.3) ** 1.4));
    for (let x = 0; x < canvas.width; x++) {
      const distance = Math.sqrt((x - sunX) ** 2 + (y - sunY) ** 2);
      const glow = 0.45 / (1 + (distance / (radius * 2)) ** 2);
      canvas.dab(x, y, sun, Math.max(glow, radius - distance));
    }
  }
}

function paintRidge({ canvas, random, shore, sunX, horizon, land }: Scene, nearness: number): void {
  const waves = [1, 2.3, 5.1, 11.7, 27].map((pace) => ({ pace, phase: random() * 7 }));
  const peak = shore * (0.5 - nearness * 0.3);
  const paint = mix(horizon, land, 0.18 + nearness * 0.76);
  for (let x = 0; x < canvas.width; x++) {
    const along = (x / canvas.height) * 4;
    const swell = waves.reduce(
      (sum, { pace, phase }) => sum + Math.sin(along * pace + phase) / pace ** 1.2,
      0,
    );
    // The nearer ridges part below the sun, and leave a channel of open water.
    const channel = (0.35 + nearness) / (1 + ((x - sunX) / (canvas.width * 0.2)) ** 2);
    const top = shore - peak * (0.85 + swell * 0.2 - channel);
    for (let y = Math.max(0, Math.floor(top)); y < shore; y++) {
      canvas.dab(x, y, paint, y + 1 - top);
      canvas.dab(x, y, horizon, Math.min(1, y + 1 - top) * 0.25 * (1 - (shore - y) / peak));
    }
  }
}

function paintSea({ canvas, random, shore, sunX, zenith, land, sun }: Scene): void {
  const { width, height } = canvas;
  const water = mix(zenith, land, 0.6);
  for (let y = shore; y < height; y++) {
    const depth = (y - shore) / (height - shore);
    const ripple = Math.sin(Math.sqrt(depth) * 130) * depth * height * 0.012;
    canvas.copyRow(Math.max(0, 2 * shore - y - 1), y, Math.round(ripple));
    canvas.line(y, 0, width, water, 0.2 + depth * 0.6);
  }
  for (let glint = 0; glint < 70; glint++) {
    const depth = random() ** 1.5;
    const middle = sunX + (random() - random()) * width * (0.03 + depth * 0.14);
    const reach = width * (0.004 + random() * 0.03 * (depth + 0.3));
    const top = Math.round(shore + depth * (height - shore));
    for (let y = top; y < top + height / 400; y++)
      canvas.line(y, middle - reach, middle + reach, sun, 0.5 - depth * 0.35);
  }
}

function paintFerry({ canvas, random, shore, land }: Scene): void {
  const unit = canvas.height / 110;
  const x = canvas.width * (0.25 + random() * 0.5);
  const keel = shore + (canvas.height - shore) * (0.3 + random() * 0.15);
  const block = (left: number, right: number, low: number, high: number, paint: Colour, flare = 0): void => {
    for (let y = Math.round(keel - high * unit); y < Math.round(keel - low * unit); y++) {
      const out = (keel - low * unit - y) * flare;
      canvas.line(y, x + left * unit - out / 3, x + right * unit + out, paint);
    }
  };
  block(-2.6, -0.6, 5.2, 7.6, FUNNEL, -0.2);
  block(-5, 4, 4, 5.6, WHITE, -0.6);
  block(-8, 7, 2, 4, WHITE, -0.6);
  for (let left = -6.6; left < 5; left += 1.8) block(left, left + 1, 2.7, 3.4, land);
  block(-9, 8.5, 0, 2.2, land, 1);
  block(-15, 9, -0.25, 0, mix(land, WHITE, 0.7));
}

function addGrain({ canvas: { pixels }, random }: Scene): void {
  for (let at = 0; at < pixels.length; at++) pixels[at] = (pixels[at] ?? 0) + (random() - 0.5) * 5;
}

/** Paints a ferry under mountains, as a PNG. */
export function paintSeascape({ seed, palette, width, height, grain }: SeascapeOrder): Promise<Buffer> {
  const random = seededRandom(seed);
  const scene: Scene = {
    canvas: new Canvas(width, height),
    random,
    shore: Math.round(height * (0.6 + random() * 0.08)),
    sunX: width * (0.25 + random() * 0.5),
    zenith: colour(palette[0]),
    horizon: colour(palette[1]),
    sun: colour(palette[2]),
    land: colour(palette[3]),
  };
  paintSky(scene);
  for (let ridge = 0; ridge < RIDGES; ridge++) paintRidge(scene, ridge / (RIDGES - 1));
  paintSea(scene);
  paintFerry(scene);
  if (grain) addGrain(scene);
  return encodePng(scene.canvas.pixels, width, height);
}
