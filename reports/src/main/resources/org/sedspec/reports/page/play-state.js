// What the user has given, and how the address holds it. Whatever the address holds is only ever text.
const playState = (() => {
  const DEFAULTS = {
    script: "", input: "", options: "", operands: "", dialect: "posix", lint: "posix-2017", variables: "LC_ALL=C.UTF-8",
  };
  const CHOICES = { dialect: ["posix", "gnu", "psed", "qnx"], lint: ["posix-2017", "posix-2024", "off"] };
  const FILE = "file.";

  function fromAddress(hash) {
    const state = { ...DEFAULTS, files: [] };
    for (const [key, value] of new URLSearchParams(hash.slice(1))) {
      if (key.startsWith(FILE)) state.files.push({ name: key.slice(FILE.length), text: value });
      else if (Object.hasOwn(DEFAULTS, key) && (CHOICES[key]?.includes(value) ?? true)) state[key] = value;
    }
    return state;
  }

  function toAddress(state) {
    const changed = Object.keys(DEFAULTS).filter((key) => key === "script" || state[key] !== DEFAULTS[key]);
    const pairs = [...changed.map((key) => [key, state[key]]), ...state.files.map((file) => [FILE + file.name, file.text])];
    return "#" + new URLSearchParams(pairs).toString().replaceAll("+", "%20");
  }

  /** Splits as a shell does, with its quotes and backslashes but none of its expansions. */
  function words(text, field) {
    const PART = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^ \t\n'"\\]+)|([ \t\n]+)|[^]/gu;
    const all = [];
    let word = null;
    for (const [, single, double, escaped, bare, blanks] of (text + " ").matchAll(PART)) {
      const part = single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? bare;
      if (part !== undefined) word = (word ?? "") + part;
      else if (blanks === undefined) throw new SyntaxError(`A quote is not closed in “${field}”.`);
      else if (word !== null) [all[all.length], word] = [word, null];
    }
    return word === null ? all : [...all, word];
  }

  function toRequest(state) {
    const variables = words(state.variables, "Variables");
    const odd = variables.find((word) => !/^[A-Za-z_]\w*=/.test(word));
    if (odd !== undefined) throw new SyntaxError(`“Variables” takes NAME=VALUE, not ${odd}`);
    const files = state.files.filter((file) => file.name !== "");
    return {
      dialect: state.dialect,
      lint: state.lint,
      options: words(state.options, "Options"),
      script: state.script,
      operands: words(state.operands, "After the script"),
      variables,
      input: state.input,
      fileNames: files.map((file) => file.name),
      fileTexts: files.map((file) => file.text),
    };
  }

  return { fromAddress, toAddress, toRequest };
})();
