/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly [number, number, number];

/** The colour that `0xRRGGBB` stands for. */
export function colour(hex: number): Colour {
  return [hex >> 16, (hex >> 8) & 255, hex & 255];
}

/** The colour that lies `share` of the way from one to another. */
export function mix([r, g, b]: Colour, [toR, toG, toB]: Colour, share: number): Colour {
  return [r + (toR - r) * share, g + (toG - g) * share, b + (toB - b) * share];
}

/** Just enough of a drawing surface to paint the sample pictures. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8ClampedArray(width * height * 3);
  }

  /** Paints over one pixel. An opacity above 1 counts as 1, so a distance to an edge makes a smooth edge. */
  dab(x: number, y: number, paint: Colour, opacity = 1): void {
    if (opacity <= 0 || x < 0 || x >= this.width) return;
    const at = (y * this.width + x) * 3;
    const share = Math.min(opacity, 1);
    for (let channel = 0; channel < 3; channel++) {
      const under = this.pixels[at + channel] ?? 0;
      this.pixels[at + channel] = under + ((paint[channel] ?? 0) - under) * share;
    }
  }

  /** Paints a part of one row, with soft ends. */
  line(y: number, from: number, to: number, paint: Colour, opacity = 1): void {
    for (let x = Math.floor(from); x < to; x++) {
      this.dab(x, y, paint, opacity * Math.min(1, x + 1 - from, to - x));
    }
  }

  /** Copies one row onto another, moved sideways. */
  copyRow(from: number, to: number, shift: number): void {
    const stride = this.width * 3;
    this.pixels.copyWithin(to * stride, from * stride, (from + 1) * stride);
    const [left, right] = [Math.max(shift, 0) * 3, Math.max(-shift, 0) * 3];
    this.pixels.copyWithin(to * stride + left, from * stride + right, (from + 1) * stride - left);
  }
}
