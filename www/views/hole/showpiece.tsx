import type { JSX } from "preact";
import { Twins } from "../../parts/ring/twins";
import { Terms } from "../../parts/terms/terms";
import { hole } from "../../state/screen/screen";

export function Showpiece(): JSX.Element {
  return (
    <>
      <div class="opening">
        <h1>
          Every pair agrees. <span>The ring does not.</span>
        </h1>
        <p>
          <Terms text="Part A says yes if each vertex keeps a row that agrees with some row of each neighbour, as all do here. But a model must also come back round to the row that it left. Step, and watch the walks. (A fourth vertex, the hub, keeps x₄, x₅ and x₆ true. It has one row, so it is not drawn.)" />
        </p>
      </div>
      <Twins state={hole.twins} />
    </>
  );
}
