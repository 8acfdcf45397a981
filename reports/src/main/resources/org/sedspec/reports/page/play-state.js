// What the user has given, and how the address holds it. Whatever the address holds is only ever text.
const playState = (() => {
  const DEFAULTS = {
    script: "", input: "", options: "", operands: "", dialect: "posix", lint: "posix-2017", variables: "LC_ALL=C.UTF-8",
    side: "gnu", step: "1",
  };
  const FILE = "file.";

  /** A list on the page says what its key can hold. */
  function allows(key, value) {
    const options = document.querySelector(`select[name=${key}]`)?.options;
    if (options) return [...options].some((option) => option.value === value);
    return key !== "step" || /^[1-9]\d*$/.test(value);
  }

  /** One, or the two to show side by side. */
  function dialects(state) {
    return state.dialect.split(",");
  }

  function fromAddress(hash) {
    const state = { ...DEFAULTS, files: [] };
    for (const [key, value] of new URLSearchParams(hash.slice(1))) {
      if (key.startsWith(FILE)) state.files.push({ name: key.slice(FILE.length), text: value });
      else if (Object.hasOwn(DEFAULTS, key) && allows(key, value)) state[key] = value;
    }
    return state;
  }

  function toAddress(state) {
    const changed = Object.keys(DEFAULTS).filter((key) => key === "script" || state[key] !== DEFAULTS[key]);
    const pairs = [...changed.map((key) => [key, state[key]]), ...state.files.map((file) => [FILE + file.name, file.text])];
    return "#" + new URLSearchParams(pairs).toString().replaceAll("+", "%20");
  }

  function toRequest(state, dialect, linted) {
    const { words } = playShell;
    const variables = words(state.variables, "Variables");
    const odd = variables.find((word) => !/^[A-Za-z_]\w*=/.test(word));
    if (odd !== undefined) throw new SyntaxError(`“Variables” takes NAME=VALUE, not ${odd}`);
    const files = state.files.filter((file) => file.name !== "");
    return {
      dialect,
      lint: linted ? state.lint : "off",
      options: words(state.options, "Options"),
      script: state.script,
      operands: words(state.operands, "After the script"),
      variables,
      input: state.input,
      fileNames: files.map((file) => file.name),
      fileTexts: files.map((file) => file.text),
    };
  }

  return { dialects, fromAddress, toAddress, toRequest };
})();
