// Draws a scene. Unchanged elements are reused, so that Preact skips them.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Box, clamp, svgPoint } from "../engine/layout/geometry";
import { classes } from "../ui/classes";
import { pathOf } from "./polyline";
import { Dial } from "./dial";
import { countOf, type Face } from "./dial-shape";
import { TagMark, VertexLabel } from "./marks";
import type { Scene, SceneEdge, Subject } from "./scene";

/** Between a dial and the dashed ring that marks it as supposed. */
const SUPPOSITION_GAP = 3;

/** So many edges are drawn at full strength. More are fainter. */
const STRONG_EDGES = 140;
const LEAST_OPACITY = 0.13;
const EDGE_WIDTH = { crowdPx: 0.7, ofFont: 1 / 11, leastPx: 1.25, mostPx: 1.75 };

export function edgeOpacity({ edges }: Scene): number {
  return clamp(STRONG_EDGES / (edges.length || 1), LEAST_OPACITY, 1);
}

/** An edge that shares two variables is twice as thick. */
export function edgeWidth({ fontSize, crowd }: Scene, shared: number): number {
  const { crowdPx, ofFont, leastPx, mostPx } = EDGE_WIDTH;
  return shared * (crowd ? crowdPx : clamp(ofFont * fontSize, leastPx, mostPx));
}

function Edges({ scene }: { scene: Scene }): JSX.Element {
  const path = (test: (edge: SceneEdge) => boolean): string =>
    scene.edges.map((edge) => (test(edge) ? pathOf(edge.polyline) : "")).join("");
  return (
    <g class="edges" stroke-opacity={edgeOpacity(scene)}>
      <path class="faded" d={path(({ faded }) => faded)} />
      {[1, 2].map((shared) => (
        <path
          key={shared}
          d={path((edge) => !edge.faded && Math.min(edge.shared, 2) === shared)}
          stroke-width={edgeWidth(scene, shared)}
        />
      ))}
    </g>
  );
}

interface WordsProps {
  subject: Subject;
  scene: Scene;
  /** The labels that make way for something else. */
  hidden?: Set<Box> | undefined;
}

/** Elements are keyed by their place in the list, so that a new scene reuses those of the last. */
export function Words({ subject, scene, hidden }: WordsProps): JSX.Element {
  const all = useMemo(() => {
    const ofEdges = scene.edges.flatMap(({ first, second, faded, label }, slot) => {
      if (!label) return [];
      const ends = `${first + 1},${second + 1}`;
      const element = (
        <g key={`edge ${slot}`} class={faded ? "faded" : undefined} data-edge={ends}>
          <TagMark tag={label} look="plain" />
        </g>
      );
      return [{ box: label, element }];
    });
    const ofVertices = Array.from(scene.labels.values(), (label, slot) => ({
      box: label,
      element: <VertexLabel key={slot} namer={subject} label={label} />,
    }));
    return [...ofEdges, ...ofVertices];
  }, [scene]);
  return <g class="words">{all.map(({ box, element }) => !hidden?.has(box) && element)}</g>;
}

interface Props extends WordsProps {
  faceOf: (vertex: number) => Face;
  /** The vertices that stay forward if the others recede. */
  acting?: number[] | undefined;
  /** Drawn beneath everything else. */
  children?: ComponentChildren;
}

/** The contents of an `<svg class="picture">` of the scene's size. */
export function Figure({ subject, scene, hidden, faceOf, acting, children }: Props): JSX.Element {
  const edges = useMemo(() => <Edges scene={scene} />, [scene]);
  const drawn = useMemo(() => new Map<number, { look: string; element: JSX.Element }>(), [scene]);
  const dials = Array.from(scene.discs, ([vertex, disc], slot) => {
    const face = faceOf(vertex);
    const isActing = acting?.includes(vertex) === true;
    const look = `${face.join()} ${isActing}`;
    if (drawn.get(vertex)?.look !== look) {
      const element = (
        <g
          key={slot}
          class={classes("vertex", isActing && "acting")}
          transform={`translate(${svgPoint(disc)})`}
          data-vertex={subject.variablesOf(vertex).join()}
          data-admissible={countOf(face)}
        >
          {subject.isSupposed?.(vertex) && <circle class="supposition" r={disc.radius + SUPPOSITION_GAP} />}
          <Dial radius={disc.radius} face={face} />
        </g>
      );
      drawn.set(vertex, { look, element });
    }
    return drawn.get(vertex)?.element;
  });
  return (
    <>
      {children}
      {edges}
      <Words subject={subject} scene={scene} hidden={hidden} />
      {dials}
    </>
  );
}
