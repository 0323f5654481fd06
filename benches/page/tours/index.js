// The tours of the page. Each goes through a view on the largest input that it takes, and throws if it cannot.
import { editor } from "./editor.js";
import { generators, studies } from "./experiment.js";
import { answers, boards, everyMethod, everyPicture, longSearch, oddShapes, sideBySide } from "./explore.js";
import { fixedPages, game, longLoop, phantoms, proofByHand, proofs } from "./hole.js";
import { homework, lesson, marking } from "./learn.js";
import { share } from "./share.js";

/** @type {import("../tasks.js").Tour[]} */
export const TOURS = [
  { name: "methods", what: "Explore, under every method and schedule", run: everyMethod },
  { name: "shapes", what: "Explore, with a variable in every clause or one huge clause", run: oddShapes },
  { name: "answers", what: "the answers at the end of a long run", run: answers },
  { name: "search", what: "a move by hand after a long search", run: longSearch },
  { name: "pictures", what: "each kind of picture of the graph", run: everyPicture },
  { name: "beside", what: "two runs side by side", run: sideBySide },
  { name: "boards", what: "the boards", run: boards },
  { name: "editor", what: "the editor", run: editor },
  { name: "share", what: "Share and the exports", run: share },
  { name: "loop", what: "the walk round a loop", run: longLoop },
  { name: "reasons", what: "proofs by cases and by merges", run: proofs },
  { name: "hand", what: "a proof by hand", run: proofByHand },
  { name: "phantoms", what: "phantoms and the panels beside them", run: phantoms },
  { name: "game", what: "the game", run: game },
  { name: "hole", what: "the twin rings, the ladder, the hunt and the guide", run: fixedPages },
  { name: "lesson", what: "the lesson", run: lesson },
  { name: "homework", what: "setting, answering and printing a sheet", run: homework },
  { name: "class", what: "marking a class", run: marking },
  { name: "studies", what: "Experiment's studies", run: studies },
  { name: "generators", what: "Experiment's generators", run: generators },
];
