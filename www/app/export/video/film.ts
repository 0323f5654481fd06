// Films the stage. The page itself makes each step; its animations are then held and set to the time of each frame.
import { breathe } from "../../../engine/task";
import { stage } from "../../../state/stage";
import { BEATS_A_STEP } from "../../../state/stepping/playback";
import { speed, SPEEDS } from "../../../state/stepping/speed";
import { type Steppable, wholeSentence } from "../../../state/stepping/steppable";
import { numeral } from "../../../words/english";
import { isCaptioned } from "../caption";
import { animationsOf, documentMaker, endOf, imageOf, paperOf } from "../picture";
import { Tracer } from "../trace/trace";
import { encode, FRAMES_A_SECOND } from "./encoder";
import { checkStretch, type Stretch } from "./plan";
import { Slide } from "./slide";

/** How long the first and the last picture stay, and the least that any other does. */
const REST_MS = 1500;
const SHORTEST_MS = 200;
/** A hidden tab gets no animation frames. */
const FRAME_WAIT_MS = 100;

/** Waits for the page to draw a change, and holds its animations. Short ones could be over by the next frame. */
async function holdAnimations(holder: Element, signal: AbortSignal): Promise<Animation[]> {
  const held = new Set<Animation>();
  const hold = (): void => {
    for (const animation of animationsOf(holder)) {
      held.add(animation);
      animation.pause();
    }
  };
  await breathe();
  hold();
  await new Promise((resolve) => [requestAnimationFrame(resolve), setTimeout(resolve, FRAME_WAIT_MS)]);
  await breathe();
  hold();
  if (signal.aborted) finish([...held]);
  signal.throwIfAborted();
  return [...held].filter(({ playState }) => playState === "paused");
}

/** One that the page has dropped meanwhile would come back to life. */
function finish(animations: Animation[]): void {
  for (const animation of animations) if (animation.playState === "paused") animation.finish();
}

export async function film(
  holder: Element,
  of: Steppable,
  { from, to }: Stretch,
  signal: AbortSignal,
  report: (progress: number) => void,
): Promise<Blob> {
  checkStretch({ from, to });
  const paper = paperOf(holder);
  const slide = new Slide(paper);
  const documentOf = await documentMaker("", paper);
  const { beat } = SPEEDS[speed.peek()];
  const captioned = isCaptioned(holder, of);

  const filmStep = async (keep: () => Promise<void>): Promise<void> => {
    const animations = await holdAnimations(holder, signal);
    const tracer = new Tracer();
    const moving = of.position === from ? 0 : Math.max(0, ...animations.map(endOf));
    const rest = of.position === from || of.position === to ? REST_MS : 0;
    const duration = Math.max(SHORTEST_MS, moving, of.beat * BEATS_A_STEP) + rest;
    const sentence = captioned ? undefined : wholeSentence(of);
    const label = of.position === 0 ? "Start" : `Step ${numeral(of.position)}`;
    try {
      let drawn = "";
      for (let time = 0, still = false; time < duration; time += 1000 / FRAMES_A_SECOND) {
        signal.throwIfAborted();
        if (stage.peek()?.steppable !== of) throw new Error("The page changed while the video was being made.");
        if (!still) {
          still = time >= moving;
          if (still) finish(animations);
          else for (const animation of animations) animation.currentTime = time;
          const svg = documentOf({ ...tracer.trace(holder), bounds: holder.getBoundingClientRect() });
          if (svg !== drawn) slide.draw(await imageOf(svg), sentence, label);
          drawn = svg;
        }
        await keep();
        report((of.position - from + time / duration) / (to - from + 1));
      }
    } finally {
      finish(animations);
    }
  };

  return encode(slide.canvas, async (keep) => {
    const before = of.position;
    try {
      of.seek(from);
      await filmStep(keep);
      for (let step = from + 1; step <= to; step++) {
        while (of.advance(step, beat) === "out-of-time") await breathe(signal);
        await filmStep(keep);
      }
    } finally {
      if (stage.peek()?.steppable === of) of.seek(before);
    }
  });
}
