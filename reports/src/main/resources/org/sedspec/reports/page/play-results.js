// Shows what sed wrote: that of one dialect, or those of two side by side with each difference marked.
const playResults = (() => {
  const byId = (id) => document.getElementById(id);
  const SIDES = ["", "other-"];

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  /** As the list of dialects has it. */
  function nameOf(dialect) {
    return [...document.querySelector("[name=dialect]").options].find((option) => option.value === dialect).text;
  }

  /** The marks add no text, so an element still holds exactly what sed wrote. */
  function marked(texts, side) {
    const fragment = document.createDocumentFragment();
    const pieces = texts.length === 1 ? texts : playDiff.compare(...texts)[side];
    pieces.forEach((piece, index) => fragment.append(
      index % 2 ? element("mark", { className: /^\n|\n\n$/.test(piece) ? "newline" : "" }, piece) : piece));
    return fragment;
  }

  function showSide(answers, side, given) {
    const answer = answers[side];
    const part = (name) => byId(SIDES[side] + name);
    // A run that was stopped has no whole result to compare.
    const compared = answers.some((each) => each.stopped) ? [answer] : answers;
    const textOf = (each, name) => [...each.files, ...given].find((file) => file.name === name)?.text ?? "";
    part("output").replaceChildren(marked(compared.map((each) => each.output), side));
    part("errors").textContent = answer.errors;
    part("errors").hidden = answer.errors === "";
    const unended = answer.output !== "" && !answer.output.endsWith("\n") ? "no newline at the end · " : "";
    part("status").textContent = answer.stopped ? `Stopped: ${answer.stopped}` : `${unended}exit status ${answer.status}`;
    part("status").className = answer.stopped || answer.status !== 0 ? "bad" : "";
    part("written").replaceChildren(...answer.files.flatMap((file) => [
      element("h2", {}, `The file ${file.name}`),
      element("pre", { tabIndex: 0 }, marked(compared.map((each) => textOf(each, file.name)), side)),
    ]));
    part("output").dataset.status = answer.stopped ? "stopped" : answer.status;
  }

  /** The wording of diagnostics always differs, so it does not count. */
  function showVerdict([left, right]) {
    const files = (answer) => JSON.stringify(answer.files.map((file) => [file.name, file.text]).sort());
    const differing = [["output", left.output !== right.output], ["exit status", left.status !== right.status],
      ["files written", files(left) !== files(right)]].filter(([, differs]) => differs).map(([what]) => what);
    const stopped = left.stopped || right.stopped;
    byId("verdict").className = stopped ? "" : differing.length > 0 ? "differ" : "same";
    byId("verdict").textContent = stopped ? "Not compared: a run was stopped."
      : differing.length > 0 ? `They differ in ${new Intl.ListFormat("en-GB").format(differing)}.`
      : "On this input they give the same output, exit status and files.";
  }

  /** `given` holds the files as they were before the run. */
  function show(answers, given) {
    answers.forEach((answer, side) => showSide(answers, side, given));
    if (answers.length > 1) showVerdict(answers);
  }

  function showBusy(dialects) {
    const two = dialects.length > 1;
    byId("other").hidden = byId("verdict").hidden = byId("side").hidden = !two;
    byId("side").replaceChildren(...dialects.map((dialect) => new Option(nameOf(dialect), dialect)));
    byId("verdict").className = "";
    byId("verdict").textContent = "Running…";
    SIDES.forEach((prefix, side) => {
      byId(prefix + "output-title").textContent = two ? nameOf(dialects[side]) : "Output";
      byId(prefix + "status").textContent = "Running…";
      byId(prefix + "status").className = "";
      delete byId(prefix + "output").dataset.status;
    });
  }

  function clear() {
    for (const prefix of SIDES) {
      byId(prefix + "output").replaceChildren();
      byId(prefix + "written").replaceChildren();
      byId(prefix + "errors").hidden = true;
    }
  }

  return { element, nameOf, show, showBusy, clear };
})();
