// The front page: the counterexample on a map, as one picture that changes.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ScreenLink } from "../../parts/links/screen-link";
import "../../parts/ring/ring.css";
import { Control } from "../../parts/transport/control";
import { opened } from "../../state/opened";
import { front } from "../../state/screen/screen";
import { useStage } from "../../state/stage";
import { beats } from "../../state/stepping/frame";
import { back, step } from "../../state/stepping/playback";
import { Slides } from "../../state/stepping/slides";
import { Borders } from "./borders";
import { afterTap, colouringOf, completed } from "./colouring";
import { evidenceFor } from "./evidence";
import "./front.css";
import { type Country, THREE } from "./island";
import { IslandMap } from "./map";
import "./picture.css";
import { opening, restOfStory, SCENES, type Slide } from "./story";

const VIEW_BOX = "-345 -322 690 680";
/** The steps of the whole story, which are known before the engine has given their content. */
const LAST_STEP = 16;

function Onward(): JSX.Element {
  return (
    <div class="row front-onward">
      <ScreenLink class="button primary" to="#example=whodunnit">
        See it solve a riddle
      </ScreenLink>
      <ScreenLink class="button" to={{ view: "learn" }}>
        Take the lesson
      </ScreenLink>
      <ScreenLink class="button" to="#view=hole&page=claims">
        Follow the paper
      </ScreenLink>
    </div>
  );
}

function Buttons({ slide, slides }: { slide: Slide; slides: Slides }): JSX.Element {
  const predict = (guess: "some" | "none"): void => {
    front.guess.value = guess;
    step(slides);
  };
  return (
    <div class="row front-buttons" data-control>
      {slides.position > 0 && <Control name="Back" enabled onPress={() => back(slides)} />}
      {slide.asks && <Control name="Some will" enabled onPress={() => predict("some")} primary />}
      {slides.canGoOn && (
        <Control
          key="next"
          name={slide.asks ? "None will" : slide.next}
          enabled
          onPress={() => (slide.asks ? predict("none") : step(slides))}
          primary={slides.position > 0}
        />
      )}
    </div>
  );
}

export function Front(): JSX.Element {
  const letters = front.colours.value;
  const fixed = front.fixed.value;
  const guess = front.guess.value;
  const hasEngine = opened.value !== undefined;
  const evidence = useMemo(() => (hasEngine ? evidenceFor(fixed) : undefined), [hasEngine, fixed]);
  const { slideAt, slides } = useMemo(() => {
    const first = opening(colouringOf(letters), colouringOf(completed(letters)));
    const story = [...first, ...(evidence ? restOfStory(evidence, fixed, guess) : [])];
    const at = (position: number): Slide => story[Math.min(position, story.length - 1)] as Slide;
    const sentence = (position: number): string => `${at(position).heading} ${at(position).text}`;
    return { slideAt: at, slides: new Slides({ length: LAST_STEP, sentence }, front.step) };
  }, [letters, evidence, guess]);
  const picture = useStage({ title: "The counterexample on a map", steppable: slides });
  const { position } = slides;
  const slide = slideAt(position);
  const isLast = slide.scene === SCENES;

  const tap = (country: Country): void => {
    if (country === "South") return;
    if (slide.tap === "fix") front.fixed.value = country;
    else front.colours.value = afterTap(position > 0 ? completed(letters) : letters, country);
    if (slide.tap === "fix" || (position === 0 && !front.colours.peek().includes("-"))) step(slides);
  };
  return (
    <main class="front" data-scene={slide.scene} data-last={isLast ? "" : undefined}>
      <div ref={picture} {...beats(slides.beat, "front-picture")}>
        <svg class="picture" viewBox={VIEW_BOX} role="group" aria-label="The map">
          <IslandMap
            countries={slide.tested?.countries ?? THREE}
            colouring={slide.colouring}
            isSmall={slide.tested !== undefined}
            onTap={slide.tap && tap}
          />
          {slide.tested && <Borders slide={slide} tested={slide.tested} />}
        </svg>
      </div>
      <div class="front-words">
        <div class="front-scenes" role="img" aria-label={`Scene ${slide.scene} of ${SCENES}`} data-print="hidden">
          {Array.from({ length: SCENES }, (_, scene) => (
            <i key={scene} class={scene < slide.scene ? "reached" : undefined} />
          ))}
        </div>
        <div class="front-text" aria-live="polite" aria-atomic="true">
          <h1>{slide.heading}</h1>
          <p>{slide.text}</p>
          {position > 1 && !evidence && <p class="note">The test is still loading.</p>}
        </div>
        {isLast && <Onward />}
        <Buttons slide={slide} slides={slides} />
      </div>
    </main>
  );
}
