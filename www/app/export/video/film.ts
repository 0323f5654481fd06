// Films the stage. The page itself makes each step; its animations are then held and set to the time of each frame.
import { pauseBetweenSlices, runInSlices, yieldToBrowser } from "../../../engine/slices";
import { stage } from "../../../state/stage";
import { BEATS_A_STEP } from "../../../state/stepping/playback";
import { speed, SPEEDS } from "../../../state/stepping/speed";
import { advancing, type Steppable, wholeSentence } from "../../../state/stepping/steppable";
import { numeral } from "../../../words/english";
import { isCaptioned } from "../caption";
import { finiteAnimations, documentMaker, endTimeOf, imageOf, backgroundOf } from "../picture";
import { Tracer } from "../trace/trace";
import { encode, FRAMES_PER_SECOND } from "./encoder";
import { checkRange, type StepRange } from "./plan";
import { Slide } from "./slide";
import { provisos } from "../provisos";

/** The extra time that the first and the last picture stay. */
const REST_MS = 1500;
const SHORTEST_STEP_MS = 200;
const FRAME_MS = 1000 / FRAMES_PER_SECOND;
/** A hidden tab gets no animation frames. */
const PAINT_TIMEOUT_MS = 100;

/** Waits for the page to draw a change, and holds its animations. Short ones could be over by the next frame. */
async function holdAnimations(holder: Element, signal: AbortSignal): Promise<Animation[]> {
  const held = new Set<Animation>();
  const hold = (): void => {
    for (const animation of finiteAnimations(holder)) {
      held.add(animation);
      animation.pause();
    }
  };
  await yieldToBrowser();
  hold();
  await new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, PAINT_TIMEOUT_MS);
  });
  await yieldToBrowser();
  hold();
  if (signal.aborted) finish([...held]);
  signal.throwIfAborted();
  return [...held].filter(({ playState }) => playState === "paused");
}

/** Finishes only those that are still paused, since finishing one that the page has cancelled would restart it. */
function finish(animations: Animation[]): void {
  for (const animation of animations) if (animation.playState === "paused") animation.finish();
}

export async function film(
  holder: Element,
  steppable: Steppable,
  { from, to }: StepRange,
  signal: AbortSignal,
  report: (progress: number) => void,
): Promise<Blob> {
  checkRange({ from, to });
  const background = backgroundOf(holder);
  const slide = new Slide(background);
  const toDocument = await documentMaker("", background);
  const { beat } = SPEEDS[speed.peek()];
  const pause = pauseBetweenSlices(signal);
  const captioned = isCaptioned(await new Tracer(pause).trace(holder), steppable);

  const filmStep = async (addFrame: () => Promise<void>): Promise<void> => {
    const animations = await holdAnimations(holder, signal);
    const tracer = new Tracer(pause);
    const animatedMs = steppable.position === from ? 0 : Math.max(0, ...animations.map(endTimeOf));
    const restMs = steppable.position === from || steppable.position === to ? REST_MS : 0;
    const durationMs = Math.max(SHORTEST_STEP_MS, animatedMs, steppable.beat * BEATS_A_STEP) + restMs;
    const sentence = [...provisos(), ...(captioned ? [] : [wholeSentence(steppable)])].join("\n") || undefined;
    const label = steppable.position === 0 ? "Start" : `Step ${numeral(steppable.position)}`;
    try {
      let drawn = "";
      let isStill = false;
      for (let time = 0; time < durationMs; time += FRAME_MS) {
        signal.throwIfAborted();
        if (stage.peek()?.steppable !== steppable) throw new Error("The page changed while the video was being made.");
        if (!isStill) {
          isStill = time >= animatedMs;
          if (isStill) finish(animations);
          else for (const animation of animations) animation.currentTime = time;
          const svg = toDocument({ ...(await tracer.trace(holder)), bounds: holder.getBoundingClientRect() });
          if (svg !== drawn) slide.draw(await imageOf(svg, signal), sentence, label);
          drawn = svg;
        }
        await pause();
        await addFrame();
        report((steppable.position - from + time / durationMs) / (to - from + 1));
      }
    } finally {
      finish(animations);
    }
  };

  return encode(slide.canvas, async (addFrame) => {
    const startedAt = steppable.position;
    try {
      steppable.seek(from);
      await filmStep(addFrame);
      for (let step = from + 1; step <= to; step++) {
        await runInSlices(advancing(steppable, step, beat), signal);
        await filmStep(addFrame);
      }
    } finally {
      if (stage.peek()?.steppable === steppable) steppable.seek(startedAt);
    }
  });
}
