// The playground: ties the fields, the address, the engine and the view together.
document.addEventListener("DOMContentLoaded", () => {
  const TYPING_PAUSE_MS = 120;
  const byId = (id) => document.getElementById(id);
  const form = byId("given");
  // The state is the truth. A field would lose a carriage return that the address gave it.
  let state, answers, typing, addressing, turn = 0;

  function keepInLink() {
    const address = playState.toAddress(state);
    byId("share").dataset.text = location.href.split("#")[0] + address;
    // A browser limits how often the address may change.
    clearTimeout(addressing);
    addressing = setTimeout(() => history.replaceState(null, "", address), TYPING_PAUSE_MS);
  }

  function showStep() {
    const answer = answers.find((each) => each.dialect === state.side) ?? answers[0];
    const index = Math.min(Number(state.step), answer.steps.length) - 1;
    playView.showStep(answer, index);
    const current = answer.steps.slice(index, index + 1).map((step) => ({ ...step, kind: "current" }));
    playView.showMarks(state.script, [...current, ...answers.flatMap((each) => each.findings)]);
  }

  function goTo(index) {
    state.step = String(Math.max(0, Math.min(index, Number(byId("step").max))) + 1);
    keepInLink();
    showStep();
  }

  /** Until the next answer comes, nothing on the page claims to be one. */
  function outdate() {
    clearTimeout(typing);
    turn++;
    playView.showBusy(playState.dialects(state));
    playView.showMarks(state.script, []);
  }

  async function run() {
    const mine = turn;
    // A command line that is still being typed runs as it will be split, but has no places in the field.
    const given = playShell.split(state)?.state ?? state;
    const placed = (marks) => given === state ? marks : marks.map((mark) => ({ ...mark, line: 0 }));
    const all = [];
    for (const dialect of playState.dialects(state)) {
      const answer = await new Promise((done) => {
        playEngine.run(playState.toRequest(given, dialect, all.length === 0), done);
      }).catch((error) => playEngine.noAnswer(error.message));
      if (mine !== turn) return;
      all.push({ ...answer, dialect, findings: placed(answer.findings), steps: placed(answer.steps) });
    }
    answers = all;
    playView.showAnswers(answers, state.script, given.files);
    showStep();
  }

  function edited() {
    outdate();
    keepInLink();
    typing = setTimeout(run, TYPING_PAUSE_MS);
  }

  function addFileFields(file) {
    const fields = byId("file").content.firstElementChild.cloneNode(true);
    for (const [selector, key] of [[".name", "name"], ["textarea", "text"]]) {
      const field = fields.querySelector(selector);
      field.value = file[key];
      field.oninput = () => { file[key] = field.value; };
    }
    fields.querySelector("button").onclick = () => {
      state.files = state.files.filter((other) => other !== file);
      fields.remove();
      byId("add-file").focus();
      edited();
    };
    byId("files").append(fields);
    return fields;
  }

  function fillFields() {
    for (const field of form.querySelectorAll("[name]")) field.value = state[field.name];
    byId("files").replaceChildren();
    state.files.forEach(addFileFields);
    byId("more").open = state.files.length > 0 || state.operands !== "";
  }

  /** Spreads a whole command line in the script's field over the fields, and says whether there was one. */
  function splitCommandLine() {
    const split = playShell.split(state);
    if (split) {
      state = split.state;
      byId("split").textContent = split.remark;
      fillFields();
    }
    return split !== undefined;
  }

  function load() {
    clearTimeout(addressing);
    state = playState.fromAddress(location.hash || document.querySelector(".samples a").hash);
    byId("split").textContent = "";
    if (!splitCommandLine()) fillFields();
    byId("share").dataset.text = location.href.split("#")[0] + playState.toAddress(state);
    outdate();
    run();
  }

  form.addEventListener("input", (event) => {
    if (event.target.name) state[event.target.name] = event.target.value;
    if (event.target.id === "script") {
      byId("split").textContent = "";
      if (event.inputType?.startsWith("insertFrom")) splitCommandLine();
    }
    edited();
  });
  byId("script").onchange = () => splitCommandLine() && edited();
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("add-file").onclick = () => {
    state.files.push({ name: `file${state.files.length + 1}.txt`, text: "" });
    addFileFields(state.files.at(-1)).querySelector(".name").select();
    edited();
  };
  byId("use-rewrite").onclick = () => {
    byId("script").value = state.script = answers[0].rewrittenScript;
    byId("script").focus();
    edited();
  };
  byId("side").onchange = () => {
    state.side = byId("side").value;
    keepInLink();
    showStep();
  };
  byId("step").oninput = () => goTo(byId("step").valueAsNumber);
  byId("back").onclick = () => goTo(byId("step").valueAsNumber - 1);
  byId("next").onclick = () => goTo(byId("step").valueAsNumber + 1);
  addEventListener("hashchange", load);
  load();
});
