// node bundle.js OUT: rewrites the modules of unbash as one ES5 script, which Rhino can compile. Its value is the
// parser's exports. ShellParser gives it the function codeAt.
const Babel = require("@babel/standalone");
const fs = require("node:fs");
const path = require("node:path");

const read = (name) => fs.readFileSync(path.join(__dirname, "node_modules", "unbash", "dist", name), "utf8");

const characters = new Map(
  [...read("chars.js").matchAll(/export const (CH_\w+) = (\w+);/g)].map(([, name, code]) => [name, Number(code)]),
);

// In Rhino each look-up of a name or call of a helper is slow, so these are taken out of the lexer's loops.
const forRhino = ({ types }) => ({
  visitor: {
    Program(program) {
      program.traverse({
        PrivateName(name) {
          name.parent.type = name.parent.type.replace("Private", "");
          name.replaceWith(types.identifier("$" + name.node.id.name));
        },
        ReferencedIdentifier(name) {
          if (characters.has(name.node.name)) name.replaceWith(types.numericLiteral(characters.get(name.node.name)));
        },
        CallExpression(call) {
          const { object, property } = call.node.callee;
          if (property?.name === "charCodeAt") {
            call.replaceWith(types.callExpression(types.identifier("codeAt"), [object, ...call.node.arguments]));
          }
        },
        NewExpression(made) {
          if (/^(Uint8|Int32)Array$/.test(made.node.callee.name)) {
            made.replaceWith(types.callExpression(types.identifier("zeros"), made.node.arguments));
          }
        },
      });
    },
  },
});

const modules = new Map();
function add(name) {
  if (modules.has(name)) return;
  const plain = Babel.transform(read(name), { plugins: [forRhino], comments: false }).code;
  const { code } = Babel.transform(plain, { presets: [["env", { loose: true, modules: "cjs" }]] });
  modules.set(name, code);
  for (const [, needed] of code.matchAll(/require\("(.*?)"\)/g)) add(needed);
}
add("./parser.js");

const definitions = [...modules].map(([name, code]) => `"${name}": function (exports, require, codeAt) {\n${code}\n}`);
fs.writeFileSync(
  process.argv[2],
  `// Rhino has no TextDecoder. It only gives the value of $'...', which the scanner works out itself.
function TextDecoder() { this.decode = function () { return ""; }; }
// Its typed arrays lack fill.
function zeros(length) { return typeof length === "number" ? new Array(length).fill(0) : length; }
(function (definitions, loaded) {
  function require(name) {
    if (!loaded[name]) definitions[name](loaded[name] = {}, require, codeAt);
    return loaded[name];
  }
  return require("./parser.js");
})({\n${definitions.join(",\n")}\n}, {});\n`,
);
