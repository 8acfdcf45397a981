@import gg.jte.Content
@import org.sedspec.reports.page.Assets
@param String title
@param String kind
@param String styleSheet
@param Content body
<%-- A page that needs no other file, and that the browser will not let fetch one. --%>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
$unsafe{Assets.text("page/base.css", "page/results.css", styleSheet)}
</style>
<script>
$unsafe{Assets.text("page/base.js", "page/filter.js")}
</script>
</head>
<body>
<header class="masthead">
  <span class="wordmark">sed<b>spec</b></span>
  <span class="kind">${kind}</span>
  @template.parts.theme()
</header>
<main>
${body}
</main>
<footer>
  <p><b>Required</b>: the text demands it. <b>Customary</b>: the text is silent, but mainstream seds agree and scripts rely on it. <b>Open</b>: the text leaves it to each sed, so it is recorded and never judged.</p>
  <p>Marks such as <code><i>«TAB»</i></code> and <code><i>«xFF»</i></code> stand for bytes that cannot be seen, and <code><i>«NO-EOL»</i></code> for a missing last newline.</p>
</footer>
</body>
</html>
