@import org.sedspec.reports.spec.GrammarFile
@import org.sedspec.reports.spec.GrammarFile.Kind
@import org.sedspec.reports.spec.Site
@import org.sedspec.reports.text.English
@param Site site
@template.spec.layout(site = site, file = "grammar.html", title = "The grammar", body = @`
<h1>The grammar</h1>
<p class="lead">These ANTLR grammars are the ones that the reference interpreter parses with: one pair for scripts, one for regular expressions, and one each for the scripts of GNU sed and of macOS, whose regular expressions also have a lexer of their own. Each name links to its rule.</p>
<p>Each serves several profiles or modes, so they take in more than any one of them requires. The clauses say what is required.</p>
@for(GrammarFile file : GrammarFile.bundled())
<h2 id="${file.name()}">${file.name()}</h2>
<pre class="listing grammar" tabindex="0">@for(GrammarFile.Span span : file.spans())@if(span.kind() == Kind.PLAIN)${span.text()}@elseif(span.kind() == Kind.DEFINITION)<b id="${file.language()}.${span.text()}">${span.text()}</b>@elseif(span.kind() == Kind.REFERENCE)<a href="#${file.language()}.${span.text()}">${span.text()}</a>@else<span class="${English.of(span.kind())}">${span.text()}</span>@endif@endfor</pre>
@endfor
`)
