// Shows the answers: the results, the findings at their places in the script, and one step of the run.
const playView = (() => {
  const SEVERITY = { error: "Error", finding: "Not portable", warning: "Warning" };
  const byId = (id) => document.getElementById(id);
  const { element } = playResults;
  // An old result is dimmed at once, and is gone after this long. Emptying the page at each key would make it flicker.
  const STALE_MS = 400;
  let clauses, staleness;

  function clauseLink(id) {
    clauses ??= new Map(JSON.parse(byId("clauses").textContent).clauses.map((clause) => [clause.id, clause]));
    const clause = clauses.get(id);
    return clause ? element("a", { className: "clause", href: clause.link, title: id }, clause.title) : "";
  }

  /** Where a place starts and ends in the script. Its column and its length count characters. */
  function span(script, place) {
    const lines = script.split("\n");
    const before = lines.slice(0, place.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const characters = [...script.slice(before)];
    const offset = (count) => before + characters.slice(0, count).join("").length;
    return [offset(place.column - 1), offset(place.column - 1 + place.length)];
  }

  /** Each mark is a place with a kind. They may overlap. */
  function showMarks(script, marks) {
    // The blank gives a last, empty line its height, and an error at the very end something to mark.
    const text = script + " ";
    const kinds = Array(text.length).fill("");
    for (const mark of marks.filter((each) => each.line > 0)) {
      const [from, to] = span(script, mark);
      for (let at = from; at < Math.max(to, from + 1) && at < text.length; at++) kinds[at] += " " + mark.kind;
    }
    const starts = [...kinds.keys()].filter((at) => at === 0 || kinds[at] !== kinds[at - 1]);
    byId("marks").replaceChildren(...starts.map((from, index) =>
      element("span", { className: kinds[from] }, text.slice(from, starts[index + 1]))));
  }

  /** The button holds the text itself, since copying a selection can turn a tab into spaces. */
  function copyable(text) {
    const button = element("button", { type: "button", className: "copy" }, "Copy");
    button.dataset.text = text;
    return element("div", { className: "copyable" }, element("pre", {}, text), button);
  }

  /** `sed` names the dialect that has refused the script, where two are shown. */
  function findingItem(finding, script, sed) {
    const select = () => {
      byId("script").focus();
      byId("script").setSelectionRange(...span(script, finding));
    };
    const place = finding.line > 0
      ? element("button", { type: "button", onclick: select, title: "Go there" }, `${finding.line}:${finding.column}`) : "";
    return element("li", { className: finding.kind },
      place, element("b", {}, SEVERITY[finding.kind] + (sed && finding.kind === "error" ? ` on ${sed}: ` : ": ")), finding.message,
      finding.advice ? element("p", {}, finding.advice) : "",
      finding.rewrite ? copyable(finding.rewrite) : "",
      clauseLink(finding.clause));
  }

  function setBusy(busy) {
    clearTimeout(staleness);
    byId("result").ariaBusy = busy;
    for (const part of document.querySelectorAll(".answer")) part.inert = busy;
  }

  function showBusy(dialects) {
    const wasBusy = byId("result").ariaBusy === "true";
    playResults.showBusy(dialects);
    if (wasBusy) return;
    setBusy(true);
    staleness = setTimeout(() => {
      playResults.clear();
      byId("findings").replaceChildren();
      byId("stepper").hidden = byId("rewritten").hidden = true;
    }, STALE_MS);
  }

  function showAnswers(answers, script, files) {
    setBusy(false);
    const [{ moreFindings, partlyJudged, rewrittenScript, rewrittenCommand, changesBehaviour }] = answers;
    const items = answers.flatMap((answer) => answer.findings.map((finding) =>
      findingItem(finding, script, answers.length > 1 ? playResults.nameOf(answer.dialect) : "")));
    items.sort((one, other) => (other.className === "error") - (one.className === "error"));
    if (moreFindings) items.push(element("li", { className: "warning" }, `${moreFindings} more are not shown; sedspec lint lists them all.`));
    if (partlyJudged) items.push(element("li", { className: "warning" }, "Part of this command could not be judged: not every sed has been seen on it."));
    byId("findings").replaceChildren(...items);
    byId("rewritten").hidden = !rewrittenCommand;
    byId("use-rewrite").hidden = !rewrittenScript;
    byId("rewrite-warning").hidden = !changesBehaviour;
    byId("rewrite").replaceChildren(copyable(rewrittenScript || rewrittenCommand || ""));
    byId("stepper").hidden = answers.every((answer) => answer.steps.length === 0);
    playResults.show(answers, files);
  }

  /** With a sign for each character that cannot be seen. */
  function showSpace(id, text, changed) {
    const sign = (code) => code === 10 ? "↵\n" : String.fromCharCode(code === 127 ? 0x2421 : 0x2400 + code);
    byId(id).replaceChildren(...text.split(/([\0-\x1f\x7f])/).flatMap((part, index) =>
      index % 2 ? [element("i", {}, sign(part.charCodeAt(0)))] : part === "" ? [] : [part]));
    byId(id).className = changed ? "changed" : "";
  }

  function showStep(answer, index) {
    const step = answer.steps[index] ?? { command: "none: it ran no command", events: [], patternSpace: "", holdSpace: "", written: "" };
    byId("side").value = answer.dialect;
    byId("step").max = Math.max(0, answer.steps.length - 1);
    byId("step").value = index;
    const before = answer.steps[index - 1] ?? { patternSpace: "", holdSpace: "" };
    byId("step-count").textContent = `${index + 1} of ${answer.moreSteps ? "the first " : ""}${answer.steps.length}`;
    byId("back").ariaDisabled = index <= 0;
    byId("next").ariaDisabled = index === answer.steps.length - 1;
    byId("command").replaceChildren(step.isCommand ? step.command : element("i", {}, step.command));
    byId("events").replaceChildren(...step.events.map((event) => element("li", {}, event.words, clauseLink(event.clause))));
    showSpace("pattern-space", step.patternSpace, step.patternSpace !== before.patternSpace);
    showSpace("hold-space", step.holdSpace, step.holdSpace !== before.holdSpace);
    showSpace("step-output", step.written, step.written !== "");
  }

  return { showAnswers, showBusy, showMarks, showStep };
})();
