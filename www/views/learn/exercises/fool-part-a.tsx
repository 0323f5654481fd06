import type { JSX } from "preact";
import { openSource } from "../../../state/address/opening";
import { FRESH_RUN } from "../../../state/screen/run";
import { useStage } from "../../../state/stage";
import type { TaskProps } from "./figure";
import { CheckButton } from "./tables";
import { TextBox } from "./text-box";

const TITLE = "Your counterexample";

export function WriteFormula(props: TaskProps<"fool">): JSX.Element {
  const { task, answer, encoding, onAnswer, isSolved, reply } = props;
  const picture = useStage({ title: TITLE });
  const seeHole = (): void =>
    void openSource({ title: TITLE, content: answer, encoding }, FRESH_RUN, {
      view: "hole",
      hole: { page: "formula" },
    });
  return (
    <>
      <div ref={picture} class="exhibit">
        <label class="stack writing">
          Your formula, on exactly {task.variables} variables, one clause per line
          <TextBox rows={12} autocapitalize="off" value={answer} onChange={onAnswer} />
        </label>
        {isSolved && (
          <button class="link" onClick={seeHole}>
            See its hole
          </button>
        )}
      </div>
      {reply(<CheckButton {...props} />)}
    </>
  );
}
