// One frame of a video: the picture, and under it the step's sentence.
import { linesWithin } from "../caption";
import { canvasOf } from "../picture";

const WIDTH = 1920;
const HEIGHT = 1080;
const SIDE = 110;
/** The room for a sentence is the same in every frame, so that the picture stays still. */
const BAND = 190;
const FOOT = 44;
const LARGEST_TYPE = 46;
const SMALLEST_TYPE = 20;
const LEADING = 1.28;

export class Slide {
  private readonly context = canvasOf(WIDTH, HEIGHT);
  readonly canvas = this.context.canvas;
  private readonly page = getComputedStyle(document.body);

  constructor(private readonly paper: string) {}

  /** `sentence` is left out when the picture has its own captions. */
  draw(picture: HTMLImageElement, sentence: string | undefined, step: string): void {
    const { context } = this;
    context.fillStyle = this.paper;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    const room = HEIGHT - FOOT - (sentence === undefined ? 0 : BAND);
    const scale = Math.min(WIDTH / picture.width, room / picture.height);
    const width = picture.width * scale;
    const height = picture.height * scale;
    context.drawImage(picture, (WIDTH - width) / 2, (room - height) / 2, width, height);

    context.textBaseline = "middle";
    context.textAlign = "center";
    context.fillStyle = this.page.color;
    if (sentence !== undefined) this.write(sentence, room + BAND / 2);
    context.font = `26px ${this.page.fontFamily}`;
    context.fillStyle = this.page.getPropertyValue("--muted");
    context.fillText(step, WIDTH / 2, HEIGHT - FOOT * 0.7);
  }

  /** In the largest type that fits the band. */
  private write(sentence: string, middle: number, size = LARGEST_TYPE): void {
    this.context.font = `${size}px ${this.page.fontFamily}`;
    const lines = linesWithin(sentence, WIDTH - 2 * SIDE, this.context);
    if (lines.length * size * LEADING > BAND && size > SMALLEST_TYPE) {
      this.write(sentence, middle, size - 2);
      return;
    }
    lines.forEach((line, index) => {
      const down = (index - (lines.length - 1) / 2) * size * LEADING;
      this.context.fillText(line, WIDTH / 2, middle + down, WIDTH - 2 * SIDE);
    });
  }
}
