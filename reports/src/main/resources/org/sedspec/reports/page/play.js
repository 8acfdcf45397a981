// The playground: ties the fields, the address, the engine and the view together.
document.addEventListener("DOMContentLoaded", () => {
  const TYPING_PAUSE_MS = 120;
  const byId = (id) => document.getElementById(id);
  const form = byId("given");
  // The state is the truth. A field would lose a carriage return that the address gave it.
  let state, answer, typing, turn = 0;

  function showStep(index) {
    byId("step").value = index;
    const step = answer.steps[byId("step").valueAsNumber];
    if (step) playView.showStep(answer, byId("step").valueAsNumber);
    playView.showMarks(state.script, [...(step ? [{ ...step, kind: "current" }] : []), ...answer.findings]);
  }

  /** Until the next answer comes, nothing on the page claims to be one. */
  function outdate() {
    clearTimeout(typing);
    turn++;
    delete byId("output").dataset.status;
    byId("share").dataset.text = location.href.split("#")[0] + playState.toAddress(state);
    playView.showMarks(state.script, []);
  }

  function run() {
    const mine = turn;
    const done = (given) => {
      if (mine !== turn) return;
      answer = given;
      playView.showAnswer(answer, state.script);
      showStep(byId("step").value);
    };
    try {
      playEngine.run(playState.toRequest(state), done);
    } catch (error) {
      done(playEngine.noAnswer(error.message));
    }
  }

  function edited() {
    outdate();
    typing = setTimeout(() => {
      history.replaceState(null, "", playState.toAddress(state));
      run();
    }, TYPING_PAUSE_MS);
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

  function load() {
    state = playState.fromAddress(location.hash || document.querySelector(".samples a").hash);
    for (const field of form.querySelectorAll("[name]")) field.value = state[field.name];
    byId("files").replaceChildren();
    state.files.forEach(addFileFields);
    byId("more").open = state.files.length > 0 || state.operands !== "";
    byId("step").value = 0;
    outdate();
    run();
  }

  form.addEventListener("input", (event) => {
    if (event.target.name) state[event.target.name] = event.target.value;
    edited();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("add-file").onclick = () => {
    state.files.push({ name: `file${state.files.length + 1}.txt`, text: "" });
    addFileFields(state.files.at(-1)).querySelector(".name").select();
    edited();
  };
  byId("step").oninput = () => showStep(byId("step").value);
  byId("back").onclick = () => showStep(byId("step").valueAsNumber - 1);
  byId("next").onclick = () => showStep(byId("step").valueAsNumber + 1);
  addEventListener("hashchange", load);
  load();
});
