// Shows an answer: the output, the findings at their places in the script, and one step of the run.
const playView = (() => {
  const SEVERITY = { error: "Error", finding: "Not portable", warning: "Warning" };
  const byId = (id) => document.getElementById(id);
  let clauses;

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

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

  function findingItem(finding, script) {
    const select = () => {
      byId("script").focus();
      byId("script").setSelectionRange(...span(script, finding));
    };
    const place = finding.line > 0
      ? element("button", { type: "button", onclick: select, title: "Go there" }, `${finding.line}:${finding.column}`) : "";
    return element("li", { className: finding.kind },
      place, element("b", {}, SEVERITY[finding.kind] + ": "), finding.message,
      finding.advice ? element("p", {}, finding.advice) : "",
      finding.rewrite ? element("pre", {}, finding.rewrite) : "",
      clauseLink(finding.clause));
  }

  function showAnswer(answer, script) {
    const output = byId("output");
    output.textContent = answer.output;
    byId("errors").textContent = answer.errors;
    byId("errors").hidden = answer.errors === "";
    const unended = answer.output !== "" && !answer.output.endsWith("\n") ? "no newline at the end · " : "";
    byId("status").textContent = answer.stopped ? `Stopped: ${answer.stopped}` : `${unended}exit status ${answer.status}`;
    byId("status").className = answer.stopped || answer.status !== 0 ? "bad" : "";
    byId("findings").replaceChildren(...answer.findings.map((finding) => findingItem(finding, script)));
    byId("written").replaceChildren(...answer.files.flatMap((file) =>
      [element("h2", {}, `The file ${file.name}`), element("pre", { tabIndex: 0 }, file.text)]));
    byId("stepper").hidden = answer.steps.length === 0;
    byId("step").max = answer.steps.length - 1;
    output.dataset.status = answer.stopped ? "stopped" : answer.status;
  }

  /** With a sign for each character that cannot be seen. */
  function showSpace(id, text, changed) {
    const sign = (code) => code === 10 ? "↵\n" : String.fromCharCode(code === 127 ? 0x2421 : 0x2400 + code);
    byId(id).replaceChildren(...text.split(/([\0-\x1f\x7f])/).flatMap((part, index) =>
      index % 2 ? [element("i", {}, sign(part.charCodeAt(0)))] : part === "" ? [] : [part]));
    byId(id).className = changed ? "changed" : "";
  }

  function showStep(answer, index) {
    const step = answer.steps[index];
    const before = answer.steps[index - 1] ?? { patternSpace: "", holdSpace: "" };
    byId("step-count").textContent = `${index + 1} of ${answer.moreSteps ? "the first " : ""}${answer.steps.length}`;
    byId("back").ariaDisabled = index === 0;
    byId("next").ariaDisabled = index === answer.steps.length - 1;
    byId("command").replaceChildren(step.isCommand ? step.command : element("i", {}, step.command));
    byId("events").replaceChildren(...step.events.map((event) => element("li", {}, event.words, clauseLink(event.clause))));
    showSpace("pattern-space", step.patternSpace, step.patternSpace !== before.patternSpace);
    showSpace("hold-space", step.holdSpace, step.holdSpace !== before.holdSpace);
    showSpace("step-output", step.written, step.written !== "");
  }

  return { showAnswer, showMarks, showStep };
})();
