@import org.sedspec.reports.page.Assets
@import org.sedspec.reports.play.PlayPage
@param PlayPage page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; worker-src blob:; img-src data:">
<link rel="icon" href="data:,">
<title>Playground · sedspec</title>
<style>
$unsafe{Assets.text("page/base.css", "page/play.css")}
</style>
<script>
$unsafe{Assets.text("page/base.js", "page/play-shell.js", "page/play-state.js", "page/play-engine.js", "page/play-diff.js", "page/play-results.js", "page/play-view.js", "page/play.js")}
</script>
</head>
<body>
<header class="masthead">
  <a class="wordmark" href="index.html">sed<b>spec</b></a>
  <h1 class="kind">Playground</h1>
  <button type="button" class="copy" id="share">Copy link</button>
  @template.parts.theme()
</header>
<noscript><p>The playground runs sed in your browser, which needs JavaScript.</p></noscript>
<nav class="samples" aria-label="Examples">Try:
  <a href="#script=s%2F%5C(%5B%5E%20%5D*%5C)%20%5C(.*%5C)%2F%5C2%2C%20%5C1%2F&amp;input=Ada%20Lovelace%0AKen%20Thompson%0A">swap words</a>
  <a href="#options=-n&amp;script=%2Fbegin%2F%2C%2Fend%2Fp&amp;input=one%0Abegin%0Atwo%0Aend%0Athree%0A">print a range</a>
  <a href="#script=%24!N%0As%2F%5Cn%2F%20is%20%2F&amp;input=sky%0Ablue%0Agrass%0Agreen%0A">join pairs</a>
  <a href="#script=%2F%5E%23%2F%7B%0A%20%20h%0A%20%20d%0A%7D%0AG%0As%2F%5Cn%2F%20%2F&amp;input=%23fruit%0Aplum%0Afig%0A%23nut%0Apecan%0A">use the hold space</a>
  <a href="#dialect=gnu&amp;script=s%2F%5Cs%5C%2B%2F_%2Fg&amp;input=a%20%20file%20name%0A">is it portable?</a>
<a href="#dialect=gnu%2Cmacos&amp;script=s%2F%20%5C%2B%2F_%2Fg%0As%2F%5B%20%5Ct%5D*%24%2F%2F&amp;input=a%20%20file%20name%0Aplain%0Anotes.txt%0A">does it work on a Mac?</a>
</nav>
<main>
<form id="given" autocomplete="off" spellcheck="false" autocapitalize="off">
  <div class="row">
    <label>Dialect <select name="dialect">
      <option value="posix">POSIX</option><option value="gnu">GNU</option><option value="macos">macOS</option><option value="gnu,macos">GNU beside macOS</option><option value="psed">psed</option><option value="qnx">QNX</option>
    </select></label>
    <label class="wide">Options <input name="options" placeholder="-n -E"></label>
    <label>Check against <select name="lint">
      <option value="posix-2017">POSIX 2017</option><option value="posix-2024">POSIX 2024</option><option value="gnu,macos,busybox">GNU, macOS, BusyBox</option><option value="off">nothing</option>
    </select></label>
  </div>
  <label for="script">Script</label>
  <div class="editor"><pre id="marks" aria-hidden="true"></pre><textarea id="script" name="script" placeholder="A script, or a whole sed command" aria-describedby="findings"></textarea></div>
  <p id="split" role="status"></p>
<ul id="findings" class="answer" aria-label="Errors and portability"></ul>
<section id="rewritten" class="answer" aria-labelledby="rewrite-title" hidden>
<h2><span id="rewrite-title">With all rewrites</span> <span id="rewrite-warning">This changes what GNU sed does.</span></h2>
<div id="rewrite"></div>
<button type="button" id="use-rewrite">Use it as the script</button>
</section>
  <label>Input <textarea name="input" rows="6"></textarea></label>
  <details id="more"><summary>Files and variables</summary>
    <div class="row">
      <label class="wide">After the script <input name="operands" placeholder="files to read in place of the input"></label>
      <label class="wide">Variables <input name="variables"></label>
    </div>
    <div id="files"></div>
    <button type="button" id="add-file">Add a file</button>
  </details>
</form>
<div id="result">
  <p id="verdict" role="status" hidden></p>
<div class="sides">
<section aria-labelledby="output-title">
<h2><span id="output-title">Output</span> <span id="status" role="status"></span></h2>
<pre id="output" class="output answer" tabindex="0" role="group" aria-labelledby="output-title"></pre>
<pre id="errors" class="errors answer" tabindex="0" role="group" aria-label="Standard error" hidden></pre>
<div id="written" class="written answer"></div>
</section>
<section id="other" hidden aria-labelledby="other-output-title">
<h2><span id="other-output-title">Output</span> <span id="other-status" role="status"></span></h2>
<pre id="other-output" class="output answer" tabindex="0" role="group" aria-labelledby="other-output-title"></pre>
<pre id="other-errors" class="errors answer" tabindex="0" role="group" aria-label="Standard error" hidden></pre>
<div id="other-written" class="written answer"></div>
</section>
</div>
  <section id="stepper" class="answer" aria-labelledby="steps-title" hidden>
    <h2><span id="steps-title">Step by step</span> <span id="step-count"></span></h2>
    <div class="row">
      <select id="side" aria-label="The sed to step through" hidden></select>
<button type="button" id="back">Back</button>
      <input type="range" id="step" min="0" value="0" aria-label="Step">
      <button type="button" id="next">Next</button>
    </div>
    <dl aria-live="polite">
      <dt>Command</dt><dd><pre id="command"></pre></dd>
      <dt>What happens</dt><dd><ul id="events"></ul></dd>
      <dt>Pattern space</dt><dd><pre id="pattern-space"></pre></dd>
      <dt>Hold space</dt><dd><pre id="hold-space"></pre></dd>
      <dt>Written</dt><dd><pre id="step-output"></pre></dd>
    </dl>
  </section>
</div>
</main>
<footer><p>This is the reference sed of <a href="index.html">the specification</a>, running in your browser. Nothing leaves the page, its files exist only here, and <code>e</code> never runs. The address holds all that you typed: share it.</p></footer>
<template id="file"><div class="file">
  <div class="row"><label class="wide">File <input class="name"></label><button type="button">Remove</button></div>
  <textarea rows="3" aria-label="The file's text"></textarea>
</div></template>
<script type="application/json" id="clauses">$unsafe{page.clauses()}</script>
<script type="text/plain" id="engine" data-version="${page.site().version()}">$unsafe{PlayPage.ENGINE}</script>
</body>
</html>
