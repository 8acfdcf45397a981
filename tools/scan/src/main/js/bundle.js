// node bundle.js OUT: rewrites the modules of unbash as one ES5 script, which Rhino can compile. Its value is the
// parser's exports.
const Babel = require("@babel/standalone");
const fs = require("node:fs");
const path = require("node:path");

const library = path.join(__dirname, "node_modules", "unbash");

// Babel's own rewriting of a private field costs a call at each use.
const plainFields = ({ types }) => ({
  visitor: {
    Program(program) {
      program.traverse({
        PrivateName(name) {
          name.parent.type = name.parent.type.replace("Private", "");
          name.replaceWith(types.identifier("$" + name.node.id.name));
        },
      });
    },
  },
});

const modules = new Map();
function add(name) {
  if (modules.has(name)) return;
  const source = fs.readFileSync(path.join(library, "dist", name), "utf8");
  const plain = Babel.transform(source, { plugins: [plainFields], comments: false }).code;
  const { code } = Babel.transform(plain, { presets: [["env", { loose: true, modules: "cjs" }]] });
  modules.set(name, code);
  for (const [, needed] of code.matchAll(/require\("(.*?)"\)/g)) add(needed);
}
add("./parser.js");

const definitions = [...modules].map(([name, code]) => `"${name}": function (exports, require) {\n${code}\n}`);
fs.writeFileSync(
  process.argv[2],
  `// Rhino has no TextDecoder. It only gives the value of $'...', which the scanner works out itself.
function TextDecoder() { this.decode = function () { return ""; }; }
(function (definitions, loaded) {
  function require(name) {
    if (!loaded[name]) definitions[name](loaded[name] = {}, require);
    return loaded[name];
  }
  return require("./parser.js");
})({\n${definitions.join(",\n")}\n}, {});\n`,
);
