// One frame of a video: the picture, and under it the step's sentence.
import { wrapped } from "../caption";
import { canvasOf } from "../picture";

const WIDTH = 1920;
const HEIGHT = 1080;
const SIDE_MARGIN = 110;
const SENTENCE_WIDTH = WIDTH - 2 * SIDE_MARGIN;
/** The same in every frame, so that the picture stays still. */
const SENTENCE_HEIGHT = 190;
const LARGEST_FONT_SIZE = 46;
const SMALLEST_FONT_SIZE = 20;
const FONT_SIZE_STEP = 2;
const LINE_HEIGHT_EM = 1.28;
/** The footer holds the step's number. */
const FOOTER_HEIGHT = 44;
const FOOTER_FONT_SIZE = 26;
const FOOTER_TEXT_Y = HEIGHT - 0.7 * FOOTER_HEIGHT;

export class Slide {
  private readonly context = canvasOf(WIDTH, HEIGHT);
  readonly canvas = this.context.canvas;
  private readonly pageStyle = getComputedStyle(document.body);

  constructor(private readonly background: string) {}

  /** `sentence` is left out when the picture has its own captions. */
  draw(picture: HTMLImageElement, sentence: string | undefined, step: string): void {
    const { context } = this;
    context.fillStyle = this.background;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    const pictureHeight = HEIGHT - FOOTER_HEIGHT - (sentence === undefined ? 0 : SENTENCE_HEIGHT);
    const scale = Math.min(WIDTH / picture.width, pictureHeight / picture.height);
    const width = picture.width * scale;
    const height = picture.height * scale;
    context.drawImage(picture, (WIDTH - width) / 2, (pictureHeight - height) / 2, width, height);

    context.textBaseline = "middle";
    context.textAlign = "center";
    context.fillStyle = this.pageStyle.color;
    if (sentence !== undefined) this.write(sentence, pictureHeight + SENTENCE_HEIGHT / 2);
    context.font = `${FOOTER_FONT_SIZE}px ${this.pageStyle.fontFamily}`;
    context.fillStyle = this.pageStyle.getPropertyValue("--muted");
    context.fillText(step, WIDTH / 2, FOOTER_TEXT_Y);
  }

  /** Writes in the largest font size that fits. */
  private write(sentence: string, middle: number, size = LARGEST_FONT_SIZE): void {
    this.context.font = `${size}px ${this.pageStyle.fontFamily}`;
    const lines = wrapped(sentence, SENTENCE_WIDTH, this.context);
    if (lines.length * size * LINE_HEIGHT_EM > SENTENCE_HEIGHT && size > SMALLEST_FONT_SIZE) {
      this.write(sentence, middle, size - FONT_SIZE_STEP);
      return;
    }
    lines.forEach((line, index) => {
      const down = (index - (lines.length - 1) / 2) * size * LINE_HEIGHT_EM;
      this.context.fillText(line, WIDTH / 2, middle + down, SENTENCE_WIDTH);
    });
  }
}
