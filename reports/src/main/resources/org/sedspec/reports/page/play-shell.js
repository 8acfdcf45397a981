// Reads what a shell would: the words of a field, and a whole sed command that was given as the script.
const playShell = (() => {
  const PART = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^ \t\n'"\\|&;<>]+)|([ \t]+)|([|&;<>\n]+)|[^]/gu;
  const SED = /^(\/usr)?(\/bin\/)?g?sed$/;
  const VARIABLE = /^[A-Za-z_]\w*=/;

  /** Each token has its value and its source. There are no expansions. Undefined if a quote is not closed. */
  function tokens(text) {
    const all = [];
    let word;
    for (const [source, single, double, escaped, bare, blanks, operator] of text.matchAll(PART)) {
      if (escaped === "\n") continue;
      const part = single ?? double?.replace(/\\(["\\$`])|\\\n/g, "$1") ?? escaped ?? bare ?? (source === "\\" ? source : undefined);
      if (part !== undefined) {
        if (!word) all.push(word = { value: "", source: "" });
        word.value += part;
        word.source += source;
      } else if (blanks === undefined && operator === undefined) {
        return undefined;
      } else {
        // The number of a descriptor belongs to its redirection.
        if (/^[<>]/.test(source) && /^\d$/.test(word?.source)) all.pop();
        if (operator) all.push({ value: operator, source, operator: true });
        word = undefined;
      }
    }
    return all;
  }

  /** The words of a field, in which the shell's operators are plain characters. */
  function words(text, field) {
    const quoted = text.replace(PART, (part, ...groups) => groups[5]?.replace(/[^]/g, (sign) => sign === "\n" ? " " : `\\${sign}`) ?? part);
    const all = tokens(quoted);
    if (!all) throw new SyntaxError(`A quote is not closed in “${field}”.`);
    return all.map((token) => token.value);
  }

  /** Options, script and operands. Only -e pieces that follow one another are joined, so the order of the words stays. */
  function parts(given) {
    const rest = [...given], options = [];
    while (rest[0]?.value.match(/^-./)) {
      const option = rest.shift();
      const [, name, attached] = option.value.match(/^(-[^-iIlfe]*e|--expression(?==|$))=?([^]*)$/) ?? [];
      if (/^(-[^-iIle]*f|--file)/.test(option.value)) return undefined;
      options.push(name ?? option.source);
      if (attached) rest.unshift({ value: attached });
      if (name || option.value === "--") break;
      const suffix = /^-[^-]*[iI]$/.test(option.value) && rest.length > 2 && /^([._~][-.\w]*)?$/.test(rest[0].value);
      if (suffix || (option.value === "-l" && /^\d+$/.test(rest[0]?.value))) options.push(rest.shift().source);
    }
    if (rest.length === 0) return undefined;
    const script = [rest.shift().value];
    while (rest.length > 1 && rest[0].value === "-e") script.push(rest.splice(0, 2)[1].value);
    return { options: options.join(" "), script: script.join("\n"), operands: rest };
  }

  /** The state with a script such as `sed -i 's/a/b/' f` spread over the fields; undefined for any other script. */
  function split(state) {
    const all = tokens(state.script.trim().replace(/^\$ /, "")) ?? [];
    // Elsewhere the word is part of a script, as in the text of an a command.
    const piped = ["echo", "cat", "printf"].includes(all[0]?.value) ? all.findIndex((token) => token.operator) + 1 : 0;
    const at = all.findIndex((token, index) => index >= piped && !VARIABLE.test(token.value) && token.value !== "sudo");
    if (!SED.test(all[at]?.source) || (piped > 0 && all[piped - 1].value !== "|")) return undefined;
    const end = all.findIndex((token, index) => index > at && token.operator);
    const command = parts(all.slice(at + 1, end < 0 ? undefined : end));
    if (!command) return undefined;
    const echoed = piped > 0 && all[0].value === "echo" && !all[1].value.startsWith("-");
    const input = echoed ? all.slice(1, piped - 1).map((token) => token.value).join(" ") + "\n" : state.input;
    const variables = all.slice(piped, at).filter((token) => VARIABLE.test(token.value)).map((token) => token.source);
    const missing = [...new Set(command.operands.map((token) => token.value))]
      .filter((name) => !name.startsWith("-") && !state.files.some((file) => file.name === name));
    const remarks = ["The command line is split into options and script."];
    if (missing.length > 0) remarks.push("Its files start as copies of the input.");
    if (end >= 0 || (piped > 0 && !echoed)) remarks.push("Other commands and redirections are left out.");
    return {
      state: {
        ...state,
        ...command,
        input,
        operands: command.operands.map((token) => token.source).join(" "),
        variables: variables.join(" ") || state.variables,
        files: [...state.files, ...missing.map((name) => ({ name, text: input }))],
      },
      remark: remarks.join(" "),
    };
  }

  return { words, split };
})();
